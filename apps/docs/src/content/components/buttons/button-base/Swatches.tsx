import CheckIcon from '@lamella/icons/Check';
import ButtonBase from '@lamella/material/ButtonBase';
import Stack from '@lamella/material/Stack';
import { useState, type ReactElement } from 'react';

const PAINTS = [
  { name: 'Fjord', color: '#1f5673' },
  { name: 'Moss', color: '#44633f' },
  { name: 'Brick', color: '#9c3d2e' },
];

export default function Swatches(): ReactElement {
  const [chosen, setChosen] = useState('Moss');

  return (
    <Stack direction="row" spacing={1} role="group" aria-label="Paint">
      {PAINTS.map(({ name, color }) => (
        <ButtonBase
          key={name}
          focusRipple
          aria-pressed={name === chosen}
          onClick={() => setChosen(name)}
          sx={{
            width: 76,
            height: 96,
            flexDirection: 'column',
            justifyContent: 'flex-end',
            p: 1,
            borderRadius: 2,
            bgcolor: color,
            color: 'common.white',
            typography: 'body2',
          }}
        >
          {name === chosen && <CheckIcon sx={{ mb: 1 }} />}
          {name}
        </ButtonBase>
      ))}
    </Stack>
  );
}
