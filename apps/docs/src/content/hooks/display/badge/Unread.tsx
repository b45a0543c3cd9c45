import { useBadge } from '@lamella/base/badge';
import { useState, type ReactElement } from 'react';
import './badge.css';

export default function Unread(): ReactElement {
  const [unread, setUnread] = useState(8);
  const { displayValue, getBadgeProps } = useBadge({ badgeContent: unread, max: 9 });
  return (
    <div className="badge-row">
      <button type="button" className="badge-button" onClick={() => setUnread(0)}>
        Read all <span {...getBadgeProps({ className: 'badge-count' })}>{displayValue}</span>
      </button>
      <button type="button" className="badge-button" onClick={() => setUnread(unread + 1)}>
        Receive one
      </button>
    </div>
  );
}
