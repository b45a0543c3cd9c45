import { usePositioning } from '@lamella/base/positioning';
import { useTooltipPopup, useTooltipTrigger, type UseTooltipTriggerResult } from '@lamella/base/tooltip';
import type { ReactElement } from 'react';
import './tooltip.css';

function Popup({ trigger, title }: { trigger: UseTooltipTriggerResult; title: string }): ReactElement | null {
  const { anchor, popperRef, getTooltipProps } = useTooltipPopup(trigger);
  const { ref, style } = usePositioning({ anchor, popperRef, open: trigger.open, placement: 'top' });
  if (!trigger.open) return null;
  return (
    <div {...getTooltipProps({ ref, style, className: 'tooltip-gap' })}>
      <div className="tooltip-bubble">{title}</div>
    </div>
  );
}

function Seat({ name, title }: { name: string; title: string }): ReactElement {
  const trigger = useTooltipTrigger({ title, describeChild: true });
  return (
    <>
      <button type="button" {...trigger.getTriggerProps({ className: 'tooltip-button' })}>
        {name}
      </button>
      {trigger.used && <Popup trigger={trigger} title={title} />}
    </>
  );
}

export default function Seats(): ReactElement {
  return (
    <div className="tooltip-row">
      <Seat name="7A" title="Window" />
      <Seat name="7B" title="Middle" />
      <Seat name="7C" title="Aisle" />
    </div>
  );
}
