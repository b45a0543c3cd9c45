import { CssBaseline, InitColorSchemeScript, ThemeProvider } from '@lamella/material';
import { AppRouterCacheProvider } from '@lamella/material/nextjs';
import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';
import { theme } from './theme';

export const metadata: Metadata = { title: 'Lamella with Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    // The script adds the stored mode's class to this element before React sees it.
    <html lang="en" suppressHydrationWarning>
      <body>
        <InitColorSchemeScript attribute="class" />
        <AppRouterCacheProvider>
          <ThemeProvider theme={theme}>
            <CssBaseline enableColorScheme />
            {children}
          </ThemeProvider>
        </AppRouterCacheProvider>
      </body>
    </html>
  );
}
