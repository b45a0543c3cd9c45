export { ThemeProvider as default, type ThemeProviderProps } from './ThemeProvider';
