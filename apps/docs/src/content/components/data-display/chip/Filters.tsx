import CheckIcon from '@lamella/icons/Check';
import Chip from '@lamella/material/Chip';
import Stack from '@lamella/material/Stack';
import { useState, type ReactElement } from 'react';

const DIETS = ['Vegan', 'No gluten', 'No nuts', 'Mild'];

export default function Filters(): ReactElement {
  const [chosen, setChosen] = useState(['No nuts']);

  return (
    <Stack role="group" aria-label="Diet" direction="row" useFlexGap spacing={1} sx={{ flexWrap: 'wrap' }}>
      {DIETS.map((diet) => {
        const on = chosen.includes(diet);
        return (
          <Chip
            key={diet}
            label={diet}
            aria-pressed={on}
            icon={on ? <CheckIcon /> : undefined}
            color={on ? 'primary' : 'default'}
            variant={on ? 'filled' : 'outlined'}
            onClick={() => setChosen(on ? chosen.filter((other) => other !== diet) : [...chosen, diet])}
          />
        );
      })}
    </Stack>
  );
}
