import { useModalLayer, useModalPresence, type ModalPresence } from '@lamella/base/modal';
import { useState, type ReactElement, type ReactNode } from 'react';
import './modal.css';

interface ViewerProps {
  color: string;
  open: boolean;
  onClose: () => void;
  presence: ModalPresence;
}

function Viewer({ color, open, onClose, presence }: ViewerProps): ReactNode {
  const modal = useModalLayer({ open, onClose }, presence);
  return modal.renderPortal(
    <div {...modal.getRootProps({ className: 'modal-layer' })}>
      <span {...modal.getGuardProps('start')} />
      <div
        role="dialog"
        aria-modal
        aria-label={color}
        {...modal.getContentProps({ className: 'modal-viewer', style: { background: color } })}
      >
        <button type="button" className="modal-button" onClick={onClose}>
          Close
        </button>
      </div>
      <span {...modal.getGuardProps('end')} />
    </div>,
  );
}

function Swatch({ color }: { color: string }): ReactElement {
  const [open, setOpen] = useState(false);
  const presence = useModalPresence({ open });
  return (
    <>
      <button type="button" className="modal-button" onClick={() => setOpen(true)}>
        View {color}
      </button>
      {presence.mounted && <Viewer color={color} open={open} onClose={() => setOpen(false)} presence={presence} />}
    </>
  );
}

export default function Swatches(): ReactElement {
  return (
    <div className="modal-row">
      {['teal', 'coral', 'indigo'].map((color) => (
        <Swatch key={color} color={color} />
      ))}
    </div>
  );
}
