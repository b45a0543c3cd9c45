import { useScrollTrigger } from '@lamella/base/scrollTrigger';
import { useState, type ReactElement } from 'react';
import './scroll-trigger.css';

export default function HidingBar(): ReactElement {
  const [target, setTarget] = useState<HTMLElement | null>(null);
  const hidden = useScrollTrigger({ target, threshold: 40 });
  return (
    <div ref={setTarget} role="group" aria-label="Line 4" tabIndex={0} className="scroll-trigger-frame">
      <div className="scroll-trigger-bar" data-hidden={hidden}>
        Line 4
      </div>
      {Array.from({ length: 20 }, (_, index) => (
        <div key={index} className="scroll-trigger-stop">
          Stop {index + 1}
        </div>
      ))}
    </div>
  );
}
