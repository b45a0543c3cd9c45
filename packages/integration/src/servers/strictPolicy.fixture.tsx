import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import * as material from '@lamella/material';
import { exports } from '../../../material/package.json';
import { componentNames, Gallery } from './gallery.fixture';
import * as callbacks from './galleryCallbacks.fixture';
import { Overlays } from './overlays.fixture';

const kit = { ...material, ...callbacks };
export const names = componentNames(exports, Object.keys(kit)).filter((name) => name !== 'InitColorSchemeScript');
const theme = kit.createTheme({
  colorSchemes: { light: true, dark: true },
  cssVariables: { colorSchemeSelector: 'class' },
  modularCssLayers: true,
});

function DarkSwitch() {
  const { setMode } = kit.useColorScheme();
  return <kit.Button onClick={() => setMode('dark')}>Dark</kit.Button>;
}

export const app = (nonce) => (
  <CacheProvider value={createCache({ key: 'css', nonce })}>
    <kit.ThemeProvider theme={theme} disableTransitionOnChange>
      <DarkSwitch />
      <Overlays />
      <Gallery kit={kit} names={names} />
    </kit.ThemeProvider>
  </CacheProvider>
);
