import { useTooltip } from '@lamella/base/tooltip';
import { useState, type ReactElement } from 'react';
import './tooltip.css';

function IconButton({ title, icon, onClick }: { title: string; icon: string; onClick: () => void }): ReactElement {
  const { open, getTriggerProps, getTooltipProps } = useTooltip({ title, placement: 'top' });
  return (
    <>
      <button type="button" {...getTriggerProps({ className: 'tooltip-button', onClick })}>
        {icon}
      </button>
      {open && (
        <div {...getTooltipProps({ className: 'tooltip-gap' })}>
          <div className="tooltip-bubble">{title}</div>
        </div>
      )}
    </>
  );
}

export default function Zoom(): ReactElement {
  const [zoom, setZoom] = useState(100);
  return (
    <div className="tooltip-row">
      <IconButton title="Zoom out" icon="−" onClick={() => setZoom(Math.max(25, zoom - 25))} />
      <output>{zoom}%</output>
      <IconButton title="Zoom in" icon="+" onClick={() => setZoom(zoom + 25)} />
    </div>
  );
}
