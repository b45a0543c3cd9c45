import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import { useEffect, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Overlays } from './overlays.fixture';

function Embedded({ styles, container, cssVariables, overlays }) {
  const [cache, theme] = useMemo(
    () => [
      createCache({ key: 'css', container: styles }),
      createTheme({
        cssVariables,
        palette: { primary: { main: '#006400' } },
        components: Object.fromEntries(overlays.map((name) => [name, { defaultProps: { container } }])),
      }),
    ],
    [styles, container, cssVariables, overlays],
  );
  return (
    <CacheProvider value={cache}>
      <ThemeProvider theme={theme}>
        <Overlays />
      </ThemeProvider>
    </CacheProvider>
  );
}

const IN_SHADOW = { cssVariables: { rootSelector: ':host' }, overlays: ['MuiModal', 'MuiPopover', 'MuiPopper'] };

export function ShadowRoot() {
  const [host, setHost] = useState(null);
  useEffect(() => {
    if (!host || host.shadowRoot) return;
    const shadow = host.attachShadow({ mode: 'open' });
    const container = shadow.appendChild(document.createElement('div'));
    createRoot(container).render(<Embedded styles={shadow} container={container} {...IN_SHADOW} />);
  }, [host]);
  return <div ref={setHost} />;
}

// Popups find the frame through their anchor. A dialog has none, so it is told.
const IN_FRAME = { cssVariables: true, overlays: ['MuiModal'] };

export function Frame() {
  const [inner, setInner] = useState(null);
  return (
    <>
      <iframe
        title="Preview"
        srcDoc="<!doctype html>"
        style={{ margin: 60, width: 700, height: 500 }}
        onLoad={(event) => setInner(event.currentTarget.contentDocument)}
      />
      {inner && createPortal(<Embedded styles={inner.head} container={inner.body} {...IN_FRAME} />, inner.body)}
    </>
  );
}
