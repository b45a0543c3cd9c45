import { Portal } from '@lamella/base/portal';
import { useAnchorContainer, useAnchorDirection, usePositioning } from '@lamella/base/positioning';
import { useState, type ReactElement } from 'react';
import './positioning.css';

const SIDES = ['top', 'right', 'bottom'] as const;
const GAP = [{ name: 'offset', options: { offset: [0, 8] } }];

export default function Placement(): ReactElement {
  const [shown, setShown] = useState<{ anchor: HTMLElement; side: (typeof SIDES)[number] }>();
  const anchor = shown?.anchor;
  const open = Boolean(shown);
  const container = useAnchorContainer(anchor, open);
  const direction = useAnchorDirection(anchor, open);
  const { ref, style, placement } = usePositioning({ anchor, open, direction, placement: shown?.side, modifiers: GAP });
  return (
    <div className="positioning-row">
      {SIDES.map((side) => (
        <button
          key={side}
          type="button"
          className="positioning-button"
          aria-expanded={shown?.side === side}
          onClick={(event) => setShown(shown?.side === side ? undefined : { anchor: event.currentTarget, side })}
        >
          {side}
        </button>
      ))}
      {open && (
        <Portal container={container}>
          <div ref={ref} style={style} dir={direction} className="positioning-label">
            Placed: {placement}
          </div>
        </Portal>
      )}
    </div>
  );
}
