import { useDismiss } from '@lamella/base/dismiss';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import './dismiss.css';

function Layer({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const { getLayerProps } = useDismiss({
    open,
    getElements: () => [button.current, panel.current],
    onOutsidePress: () => setOpen(false),
    onEscape() {
      setOpen(false);
      button.current?.focus();
    },
  });
  return (
    <div className="dismiss-layer">
      <button ref={button} type="button" className="dismiss-button" aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
      </button>
      {open && <div {...getLayerProps({ ref: panel, className: 'dismiss-panel' })}>{children}</div>}
    </div>
  );
}

export default function Layers(): ReactElement {
  return (
    <div className="dismiss-demo">
      <Layer label="Route">
        <Layer label="Stops">Harbour, Market, University</Layer>
      </Layer>
    </div>
  );
}
