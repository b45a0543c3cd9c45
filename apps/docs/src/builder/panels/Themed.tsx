import { Alert, ScopedCssBaseline, ThemeProvider, type Theme } from '@lamella/material';
import { Component, useCallback, useDeferredValue, type ReactElement, type ReactNode } from 'react';

interface GuardProps {
  theme: Theme;
  onError?: ((error: unknown) => void) | undefined;
  children: ReactNode;
}

/** A theme can be complete and still have a value that some component cannot use. */
class Guard extends Component<GuardProps, { failed: boolean; theme: Theme }> {
  override state = { failed: false, theme: this.props.theme };

  static getDerivedStateFromError(): object {
    return { failed: true };
  }

  static getDerivedStateFromProps({ theme }: GuardProps, state: { theme: Theme }): object | null {
    return theme === state.theme ? null : { failed: false, theme };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError?.(error);
  }

  override render(): ReactNode {
    return this.state.failed ? <Alert severity="error">This theme cannot be shown.</Alert> : this.props.children;
  }
}

/** Shows its children in the theme that is being built, and changes nothing outside them. */
export function Themed({ theme: latest, onError, children }: GuardProps): ReactElement {
  // The controls answer at once, and the components catch up.
  const theme = useDeferredValue(latest);
  // A function replaces the site's theme whole, and its provider declares no variables and stores no mode.
  const provide = useCallback(() => theme, [theme]);
  return (
    <Guard theme={theme} onError={onError}>
      <ThemeProvider theme={provide}>
        <ScopedCssBaseline dir={theme.direction} style={{ colorScheme: theme.palette.mode, minHeight: '100%' }}>
          {children}
        </ScopedCssBaseline>
      </ThemeProvider>
    </Guard>
  );
}
