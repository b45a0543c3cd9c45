import Autocomplete from '@lamella/material/Autocomplete';
import TextField from '@lamella/material/TextField';
import type { ReactElement } from 'react';

const SHELVES = Array.from(
  { length: 10_000 },
  (_, index) => `Aisle ${Math.floor(index / 100) + 1}, shelf ${(index % 100) + 1}`,
);

export default function LongList(): ReactElement {
  return (
    <Autocomplete
      options={SHELVES}
      renderInput={(params) => <TextField {...params} label="Shelf" />}
      sx={{ maxWidth: 320 }}
    />
  );
}
