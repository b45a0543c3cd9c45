// Outside src, because compiling it with the sources would change the theme's type for every app.
import '@lamella/material/styles';

declare module '@lamella/material/styles' {
  interface CssThemeVariables {
    enabled: true;
  }
}
