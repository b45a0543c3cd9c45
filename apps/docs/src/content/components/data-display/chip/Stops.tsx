import Button from '@lamella/material/Button';
import Chip from '@lamella/material/Chip';
import Stack from '@lamella/material/Stack';
import { useRef, useState, type ReactElement } from 'react';

const ROUTE = ['Porto', 'Aveiro', 'Coimbra', 'Lisbon'];

export default function Stops(): ReactElement {
  const [stops, setStops] = useState(ROUTE);
  const restore = useRef<HTMLButtonElement>(null);

  function remove(stop: string): void {
    setStops(stops.filter((other) => other !== stop));
    // The chip would take the focus away with it.
    restore.current?.focus();
  }

  return (
    <Stack direction="row" useFlexGap spacing={1} sx={{ flexWrap: 'wrap' }}>
      {stops.map((stop) => (
        <Chip key={stop} label={stop} onDelete={() => remove(stop)} />
      ))}
      <Button ref={restore} size="small" onClick={() => setStops(ROUTE)}>
        Restore
      </Button>
    </Stack>
  );
}
