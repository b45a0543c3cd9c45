import { useModal } from '@lamella/base/modal';
import { usePresence } from '@lamella/base/presence';
import { useState, type ReactElement } from 'react';
import './modal.css';

export default function Sheet(): ReactElement {
  const [open, setOpen] = useState(false);
  const modal = useModal({ open, onClose: () => setOpen(false), hasTransition: true });
  // The portal mounts a render after opening, and the transition needs its element.
  const slide = usePresence({ open: open && modal.ready, ...modal.getTransitionProps() });
  const sheet = slide.getRootProps({ className: 'modal-sheet', 'aria-label': 'Departures', 'aria-modal': true });
  return (
    <>
      <button type="button" className="modal-button" onClick={() => setOpen(true)}>
        Show departures
      </button>
      {modal.renderPortal(
        <div {...modal.getRootProps({ className: 'modal-layer' })}>
          <div {...modal.getBackdropProps({ className: 'modal-backdrop' })} />
          <span {...modal.getGuardProps('start')} />
          {slide.present && (
            <div role="dialog" {...modal.getContentProps(sheet)}>
              <p>Ferries leave pier 2 at 09:15, 11:45 and 14:30.</p>
              <button type="button" className="modal-button" onClick={() => setOpen(false)}>
                Close
              </button>
            </div>
          )}
          <span {...modal.getGuardProps('end')} />
        </div>,
      )}
    </>
  );
}
