import { useClickAway } from '@lamella/base/dismiss';
import { useState, type ReactElement } from 'react';
import './dismiss.css';

export default function Selection(): ReactElement {
  const [selected, setSelected] = useState(false);
  const { getRootProps } = useClickAway({ enabled: selected, onClickAway: () => setSelected(false) });
  return (
    <button
      type="button"
      aria-pressed={selected}
      {...getRootProps({ className: 'dismiss-button', onClick: () => setSelected(!selected) })}
    >
      Floor plan.pdf
    </button>
  );
}
