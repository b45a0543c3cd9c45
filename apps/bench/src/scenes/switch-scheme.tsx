import { createTheme, ThemeProvider, useColorScheme } from '@lamella/material/styles';
import type { ReactElement } from 'react';
import { Cards } from './Cards';

const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'class' },
  colorSchemes: { light: true, dark: true },
});

function DarkButton(): ReactElement {
  const { setMode } = useColorScheme();
  return <button id="dark" type="button" onClick={() => setMode('dark')} />;
}

export function Scene(): ReactElement {
  return (
    <ThemeProvider theme={theme} defaultMode="light" storageManager={null} noSsr>
      <DarkButton />
      <Cards count={60} pass={0} />
    </ThemeProvider>
  );
}

export const act = (): void => document.getElementById('dark')!.click();

export const content = (): string => getComputedStyle(document.querySelector('.MuiCard-root')!).backgroundColor;
