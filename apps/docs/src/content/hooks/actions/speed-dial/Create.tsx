import { SpeedDialContext, useSpeedDial, useSpeedDialAction } from '@lamella/base/speedDial';
import { useState, type ReactElement } from 'react';
import './speed-dial.css';

function Action({ label, onClick }: { label: string; onClick: () => void }): ReactElement {
  const { turn, getRootProps } = useSpeedDialAction();
  const style = { transitionDelay: `${turn * 30}ms` };
  return (
    <button type="button" {...getRootProps({ className: 'speed-dial-action', style, onClick })}>
      {label}
    </button>
  );
}

export default function Create(): ReactElement {
  const dial = useSpeedDial({ orientation: 'horizontal' });
  const [created, setCreated] = useState('nothing yet');
  return (
    <div className="speed-dial-demo">
      <div {...dial.getRootProps({ className: 'speed-dial-root' })}>
        <button type="button" {...dial.getTriggerProps({ 'aria-label': 'Create', className: 'speed-dial-trigger' })}>
          +
        </button>
        <div {...dial.getMenuProps({ 'aria-label': 'Create', className: 'speed-dial-menu', 'data-open': dial.open })}>
          <SpeedDialContext.Provider value={dial.context}>
            {['Note', 'List', 'Map'].map((label) => (
              <Action key={label} label={label} onClick={() => setCreated(label)} />
            ))}
          </SpeedDialContext.Provider>
        </div>
      </div>
      <output>Created: {created}</output>
    </div>
  );
}
