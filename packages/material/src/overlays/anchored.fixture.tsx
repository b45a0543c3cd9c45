import { usePopover } from '@lamella/base/popover';
import Popover from '@lamella/material/Popover';
import Popper from '@lamella/material/Popper';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import Tooltip from '@lamella/material/Tooltip';
import { useState } from 'react';
import { createPortal } from 'react-dom';

const at = (top, left) => ({ position: 'absolute', top, left, width: 100, height: 40 });
const content = { width: 200, height: 120 };

function useAnchor() {
  const [anchorEl, setAnchorEl] = useState(null);
  const onClick = (event) => setAnchorEl(event.currentTarget);
  return [{ anchorEl, open: anchorEl !== null }, onClick, () => setAnchorEl(null)];
}

export function Popovers({ top = 300, left = 400 }) {
  const [anchored, onClick, onClose] = useAnchor();
  return (
    <>
      <button style={at(top, left)} onClick={onClick}>
        Open
      </button>
      <Popover
        {...anchored}
        onClose={onClose}
        anchorOrigin={{ vertical: 'bottom', horizontal: 'center' }}
        transformOrigin={{ vertical: 'top', horizontal: 'center' }}
        slotProps={{ paper: { role: 'dialog', 'aria-label': 'Details', style: content } }}
      >
        <button>Inside</button>
      </Popover>
    </>
  );
}

export const PopoverInCorner = () => <Popovers top={650} left={890} />;

export function Poppers() {
  const [anchored, onClick] = useAnchor();
  return (
    <div style={{ height: 2000 }}>
      <button style={at(600, 400)} onClick={onClick}>
        Open
      </button>
      <Popper {...anchored} style={content}>
        {({ placement }) => placement}
      </Popper>
    </div>
  );
}

const Hint = (props) => (
  <Tooltip title="Saves the draft" describeChild {...props}>
    <button style={at(300, 400)}>Save</button>
  </Tooltip>
);

export const Tooltips = () => <Hint arrow />;
export const Following = () => <Hint followCursor />;

export function RightToLeft() {
  document.dir = 'rtl';
  return (
    <ThemeProvider theme={createTheme({ direction: 'rtl' })}>
      <Hint arrow open placement="left" />
    </ThemeProvider>
  );
}

const Scroller = () => (
  <div data-testid="scroller" style={{ position: 'relative', height: 600, overflow: 'auto' }}>
    <div style={{ height: 2000 }}>
      <Hint />
    </div>
  </div>
);

export function ScrollerInShadow() {
  const [shadow, setShadow] = useState(null);
  return (
    <div ref={(host) => void (host && setShadow(host.shadowRoot ?? host.attachShadow({ mode: 'open' })))}>
      {shadow && createPortal(<Scroller />, shadow)}
    </div>
  );
}

export function Headless() {
  const { open, getTriggerProps, getPopupProps } = usePopover({ placement: 'bottom-start' });
  return (
    <div style={{ height: 3000 }}>
      <button {...getTriggerProps({ style: at(1500, 400) })}>Open</button>
      {open && (
        <div {...getPopupProps({ 'aria-label': 'Filters', style: content })}>
          <input aria-label="Name" autoFocus />
        </div>
      )}
    </div>
  );
}
