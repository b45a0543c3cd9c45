import { usePresence } from '@lamella/base/presence';
import { useState, type ReactElement } from 'react';
import './presence.css';

export default function Notice(): ReactElement {
  const [open, setOpen] = useState(true);
  const { present, getRootProps } = usePresence({ open });
  return (
    <div className="presence-demo">
      <button type="button" className="presence-button" aria-expanded={open} onClick={() => setOpen(!open)}>
        Service notice
      </button>
      {present && <div {...getRootProps({ className: 'presence-notice' })}>The lift is closed until Friday.</div>}
    </div>
  );
}
