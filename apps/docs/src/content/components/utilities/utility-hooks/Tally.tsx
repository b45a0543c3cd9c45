import Button from '@lamella/material/Button';
import Stack from '@lamella/material/Stack';
import { useControlled } from '@lamella/material/utils';
import { useState, type ReactElement } from 'react';

interface CounterProps {
  label: string;
  value?: number;
  defaultValue?: number;
  onChange?: (value: number) => void;
}

function Counter({ label, value, defaultValue = 0, onChange }: CounterProps): ReactElement {
  const [count, setCount] = useControlled({ controlled: value, default: defaultValue, name: 'Counter' });

  function add(): void {
    setCount(count + 1);
    onChange?.(count + 1);
  }

  return (
    <Button variant="outlined" onClick={add}>
      {label}: {count}
    </Button>
  );
}

export default function Tally(): ReactElement {
  const [herons, setHerons] = useState(2);

  return (
    <Stack direction="row" useFlexGap spacing={1} sx={{ flexWrap: 'wrap' }}>
      <Counter label="Geese" defaultValue={14} />
      <Counter label="Herons" value={herons} onChange={setHerons} />
      <Button onClick={() => setHerons(0)}>Reset herons</Button>
    </Stack>
  );
}
