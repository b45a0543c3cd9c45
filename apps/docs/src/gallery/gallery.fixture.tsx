import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { CssBaseline, ThemeProvider } from '@lamella/material';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { prefixer } from 'stylis';
import rtlPlugin from 'stylis-plugin-rtl';
import { Gallery } from './Gallery';
import { THEMES } from './themes';

export { GalleryPage } from './GalleryPage';

const plain = createCache({ key: 'css' });
const flipping = createCache({ key: 'flipped', stylisPlugins: [prefixer, rtlPlugin] });
let shown = 0;

/** An empty page until a test calls `show`. Each call mounts the gallery afresh. */
export function Stage() {
  const [content, setContent] = useState(null);
  window.show = ({ theme = 'default', options, mode = 'light', family, pageDir, subtreeDir, plugin } = {}) => {
    flushSync(() => setContent(null));
    const page = document.documentElement;
    page.style.scrollbarWidth = 'none';
    if (pageDir) page.dir = pageDir;
    else page.removeAttribute('dir');
    scrollTo(0, 0);
    flushSync(() =>
      setContent(
        <CacheProvider key={shown++} value={plugin ? flipping : plain}>
          <ThemeProvider
            theme={THEMES[theme].create({ direction: 'ltr', ...options })}
            defaultMode={mode}
            storageManager={null}
            noSsr
          >
            <CssBaseline enableColorScheme />
            <div id="gallery" dir={subtreeDir} style={{ padding: 16 }}>
              <Gallery family={family} />
            </div>
          </ThemeProvider>
        </CacheProvider>,
      ),
    );
  };
  return content;
}
