import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import Button from '../../buttons/Button';
import Dialog from '../Dialog';
import DialogActions from '../DialogActions';
import DialogContent from '../DialogContent';
import DialogTitle from '../DialogTitle';
import SwipeableDrawer from '../SwipeableDrawer';

function Opener({ children, name = 'Open', title = 'Rename', ...props }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>{name}</Button>
      <Dialog open={open} onClose={() => setOpen(false)} {...props}>
        <DialogTitle>{title}</DialogTitle>
        <DialogContent>
          <input aria-label={`${title} field`} />
          {children}
        </DialogContent>
        <DialogActions>
          <Button onClick={() => setOpen(false)}>Done</Button>
        </DialogActions>
      </Dialog>
    </>
  );
}

/** Renders in another tree, with the styles and the portals there too. */
function Elsewhere({ as: Tag, find }) {
  const ref = useRef(null);
  const [mount, setMount] = useState();
  useEffect(() => setMount(find(ref.current)), [find]);
  const cache = useMemo(() => mount && createCache({ key: 'away', container: mount }), [mount]);
  const content = (
    <CacheProvider value={cache}>
      <div>
        <Opener container={mount} />
        <button id="page">Page</button>
      </div>
    </CacheProvider>
  );
  return (
    <>
      <Tag ref={ref} title="Elsewhere" style={{ width: 800, height: 500 }} />
      {mount && createPortal(content, mount)}
    </>
  );
}

const inShadow = (host) =>
  host.shadowRoot?.firstChild ?? host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
const inFrame = (frame) => frame.contentDocument.body;

export const InShadowRoot = () => <Elsewhere as="div" find={inShadow} />;
export const InIframe = () => <Elsewhere as="iframe" find={inFrame} />;
export const Nested = () => (
  <Opener>
    <Opener name="More" title="Details" />
  </Opener>
);
export const InPlace = () => (
  <>
    <h1>Page</h1>
    <Opener disablePortal />
  </>
);

export const LongPage = () => (
  <>
    {/* A styled scrollbar takes up room on every platform. */}
    <style>{'::-webkit-scrollbar { width: 15px } body { margin: 0 }'}</style>
    <header className="mui-fixed" style={{ position: 'fixed', insetInline: 0, bottom: 0 }}>
      <p id="fixed">Bar</p>
    </header>
    <div id="flow" style={{ height: 3000 }}>
      <Opener />
    </div>
  </>
);

export function Swipeable({ anchor = 'left' }) {
  const [open, setOpen] = useState(false);
  return (
    <SwipeableDrawer
      anchor={anchor}
      aria-label="Menu"
      open={open}
      onOpen={() => setOpen(true)}
      onClose={() => setOpen(false)}
      minFlingVelocity={Infinity}
    >
      <div style={{ width: 300, height: 300, overflow: 'auto' }} id="list">
        <div style={{ height: 900 }}>
          <a href="#inbox">Inbox</a>
        </div>
      </div>
    </SwipeableDrawer>
  );
}
export const Sheet = () => <Swipeable anchor="bottom" />;

/** A form that renders on blur, as validation does. */
export function ChecksOnBlur() {
  const [checks, setChecks] = useState(0);
  return (
    <Dialog open>
      <form onBlur={() => setChecks(checks + 1)}>
        <input aria-label="Name" />
        <input aria-label="Town" />
        <p key={checks}>Checked {checks} times</p>
      </form>
    </Dialog>
  );
}
