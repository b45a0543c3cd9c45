import { useChoice, useChoiceItem, type Choice } from '@lamella/base/choice';
import { createContext, useContext, useState, type ReactElement } from 'react';
import './choice.css';

const BarContext = createContext<{ choice: Choice; select: (value: unknown) => void } | null>(null);

function Item({ label }: { label: string }): ReactElement {
  const bar = useContext(BarContext);
  const { ref, selected, value } = useChoiceItem(bar?.choice);
  return (
    <button ref={ref} type="button" className="choice-item" aria-current={selected} onClick={() => bar?.select(value)}>
      {label}
    </button>
  );
}

function SavedItems(): ReactElement {
  return (
    <>
      <Item label="Trips" />
      <Item label="Tickets" />
    </>
  );
}

export default function Bar(): ReactElement {
  const [value, select] = useState<unknown>(0);
  const { choice } = useChoice(value);
  return (
    <div className="choice-demo">
      <div className="choice-bar">
        <BarContext.Provider value={{ choice, select }}>
          <Item label="Map" />
          <SavedItems />
        </BarContext.Provider>
      </div>
      <output>Index: {String(value)}</output>
    </div>
  );
}
