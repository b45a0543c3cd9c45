import { useEventCallback, useLatest, useLayoutEffectOnClient } from '@lamella/base/effects';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import './effects.css';

function useInterval(callback: () => void, running: boolean): void {
  const tick = useEventCallback(callback);
  useEffect(() => {
    if (!running) return undefined;
    const timer = setInterval(tick, 500);
    return () => clearInterval(timer);
  }, [running, tick]);
}

export default function Odometer(): ReactElement {
  const [running, setRunning] = useState(false);
  const [fast, setFast] = useState(false);
  const [metres, setMetres] = useState(0);
  useInterval(() => setMetres(metres + (fast ? 10 : 1)), running);

  // The flash reads the pace, but only a new distance starts one.
  const figure = useRef<HTMLElement>(null);
  const isFast = useLatest(fast);
  useLayoutEffectOnClient(() => {
    if (metres > 0) figure.current?.animate({ opacity: [0.6, 1] }, isFast.current ? 100 : 400);
  }, [isFast, metres]);

  return (
    <div className="effects-row">
      <strong ref={figure} className="effects-figure">
        {metres} m
      </strong>
      <button type="button" className="effects-button" onClick={() => setRunning(!running)}>
        {running ? 'Stop' : 'Start'}
      </button>
      <label>
        <input type="checkbox" checked={fast} onChange={(event) => setFast(event.target.checked)} /> Fast
      </label>
    </div>
  );
}
