import { usePopover } from '@lamella/base/popover';
import { useState, type ReactElement } from 'react';
import './popover.css';

const GAP = [{ name: 'offset', options: { offset: [0, 8] } }];

export default function Filters(): ReactElement {
  const { open, getTriggerProps, getPopupProps, getCloseProps } = usePopover({
    placement: 'bottom-start',
    modifiers: GAP,
  });
  const [direct, setDirect] = useState(false);
  return (
    <div className="popover-demo">
      <button type="button" {...getTriggerProps({ className: 'popover-button' })}>
        Filters
      </button>
      {open && (
        <div {...getPopupProps({ 'aria-label': 'Filters', className: 'popover-popup' })}>
          <label>
            <input type="checkbox" checked={direct} onChange={(event) => setDirect(event.target.checked)} /> Direct
            trains only
          </label>
          <button type="button" {...getCloseProps({ className: 'popover-button' })}>
            Done
          </button>
        </div>
      )}
      <output>{direct ? 'Direct trains' : 'All trains'}</output>
    </div>
  );
}
