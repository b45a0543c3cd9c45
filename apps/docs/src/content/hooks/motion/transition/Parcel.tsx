import { useTransition } from '@lamella/base/transition';
import { useState, type ReactElement } from 'react';
import './transition.css';

export default function Parcel(): ReactElement {
  const [sent, setSent] = useState(false);
  const { status, ref } = useTransition({ in: sent, timeout: 'auto' });
  return (
    <div className="transition-demo">
      <div className="transition-belt">
        <div ref={ref} className="transition-parcel" data-status={status} />
      </div>
      <div className="transition-row">
        <button type="button" className="transition-button" onClick={() => setSent(!sent)}>
          {sent ? 'Bring it back' : 'Send it'}
        </button>
        <code>{status}</code>
      </div>
    </div>
  );
}
