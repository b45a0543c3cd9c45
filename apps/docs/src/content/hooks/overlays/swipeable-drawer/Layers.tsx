import { useSwipeableDrawer } from '@lamella/base/swipe';
import { useState, type ReactElement } from 'react';
import './swipeable-drawer.css';

export default function Layers(): ReactElement {
  const [open, setOpen] = useState(false);
  const swipe = useSwipeableDrawer({
    open,
    edge: 'left',
    onOpen: () => setOpen(true),
    onClose: () => setOpen(false),
    getTransition: (property) => `${property} 200ms`,
  });
  const shown = open || swipe.swiping;
  return (
    <div className="swipeable-drawer-frame" data-shown={shown}>
      <div {...swipe.getSwipeAreaProps({ className: 'swipeable-drawer-edge' })} />
      <div
        {...swipe.getBackdropProps({
          className: 'swipeable-drawer-backdrop',
          style: { opacity: shown ? 1 : 0 },
          onClick: () => setOpen(false),
        })}
      />
      <button type="button" className="swipeable-drawer-button" aria-expanded={open} onClick={() => setOpen(!open)}>
        Layers
      </button>
      <div
        {...swipe.getDrawerProps({
          className: 'swipeable-drawer-panel',
          style: { transform: shown ? 'none' : 'translateX(-100%)' },
        })}
      >
        {['Roads', 'Rivers', 'Contours'].map((layer) => (
          <label key={layer}>
            <input type="checkbox" defaultChecked /> {layer}
          </label>
        ))}
      </div>
    </div>
  );
}
