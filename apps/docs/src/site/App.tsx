import { CssBaseline, ThemeProvider } from '@lamella/material';
import { useEffect, useState, type ReactElement } from 'react';
import { Frame } from './frame/Frame';
import type { LoadedPage } from './model';
import { useRouter } from './routing/useRouter';
import { createTemplateTheme, siteTheme } from './theme';

const NO_DEMOS = {};

function viewOf({ page, module: { default: View, demos = NO_DEMOS } }: LoadedPage): ReactElement {
  return <View key={page.url} page={page} demos={demos} />;
}

/** Marks the document once a page answers to input, for the tests to wait on. */
function useReadyMark(url: string): void {
  useEffect(() => {
    document.documentElement.dataset.ready = url;
  }, [url]);
}

function FramedApp({ first }: { first: LoadedPage }): ReactElement {
  const { current, pending } = useRouter(first);
  useReadyMark(current.page.url);
  return (
    <ThemeProvider theme={siteTheme} disableTransitionOnChange>
      <CssBaseline enableColorScheme />
      <Frame page={current.page} pending={pending}>
        {viewOf(current)}
      </Frame>
    </ThemeProvider>
  );
}

function BareApp({ first }: { first: LoadedPage }): ReactElement {
  const [theme] = useState(createTemplateTheme);
  useReadyMark(first.page.url);
  return (
    <ThemeProvider theme={theme}>
      <CssBaseline enableColorScheme />
      {viewOf(first)}
    </ThemeProvider>
  );
}

export function App({ first }: { first: LoadedPage }): ReactElement {
  return first.page.layout === 'bare' ? <BareApp first={first} /> : <FramedApp first={first} />;
}
