import Chip from '@lamella/material/Chip';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

const HERBS = ['Basil', 'Chervil', 'Dill', 'Lemon balm', 'Lovage', 'Marjoram', 'Sorrel', 'Tarragon'];

export default function Wrapping(): ReactElement {
  return (
    <Stack direction="row" useFlexGap spacing={1} sx={{ flexWrap: 'wrap', maxWidth: 340 }}>
      {HERBS.map((herb) => (
        <Chip key={herb} label={herb} />
      ))}
    </Stack>
  );
}
