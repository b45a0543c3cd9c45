import { useControlled } from '@lamella/base/controlled';
import { useFormReset } from '@lamella/base/formReset';
import { useWarning } from '@lamella/base/warn';
import { useRef, type ReactElement } from 'react';
import './controlled.css';

interface CounterProps {
  name: string;
  value?: number;
  defaultValue?: number;
  onChange?: (value: number) => void;
}

function Counter({ name, value, defaultValue = 0, onChange }: CounterProps): ReactElement {
  const [count, setCount] = useControlled({ controlled: value, default: defaultValue, name: 'Counter' });
  const input = useRef<HTMLInputElement>(null);
  useFormReset(input, () => setCount(defaultValue));
  useWarning('Counter', count < 0 && `got the count ${count}. Pass 0 or more.`);

  function add(): void {
    setCount(count + 1);
    onChange?.(count + 1);
  }

  return (
    <>
      <output>Guests: {count}</output>
      <button type="button" className="controlled-button" onClick={add}>
        Add one
      </button>
      <input ref={input} type="hidden" name={name} value={count} />
    </>
  );
}

export default function Guests(): ReactElement {
  return (
    <form className="controlled-row">
      <Counter name="guests" defaultValue={2} />
      <button type="reset" className="controlled-button">
        Reset
      </button>
    </form>
  );
}
