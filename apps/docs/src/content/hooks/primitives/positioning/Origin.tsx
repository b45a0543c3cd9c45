import { Portal } from '@lamella/base/portal';
import { useOriginPlacement } from '@lamella/base/positioning';
import { useState, type ReactElement } from 'react';
import './positioning.css';

export default function Origin(): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const open = anchor !== null;
  const { ref } = useOriginPlacement({
    open,
    anchor,
    anchorOrigin: { vertical: 'bottom', horizontal: 'right' },
    transformOrigin: { vertical: 'top', horizontal: 'left' },
    followScroll: true,
  });
  return (
    <>
      <button
        type="button"
        className="positioning-button"
        aria-expanded={open}
        onClick={(event) => setAnchor(open ? null : event.currentTarget)}
      >
        Platform
      </button>
      {open && (
        <Portal>
          <div ref={ref} className="positioning-label positioning-growing">
            Platform 9, at the front
          </div>
        </Portal>
      )}
    </>
  );
}
