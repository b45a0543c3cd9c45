import LockIcon from '@lamella/icons/Lock';
import LockOpenIcon from '@lamella/icons/LockOpen';
import WifiIcon from '@lamella/icons/Wifi';
import IconButton from '@lamella/material/IconButton';
import InputAdornment from '@lamella/material/InputAdornment';
import Stack from '@lamella/material/Stack';
import TextField from '@lamella/material/TextField';
import { useState, type ReactElement } from 'react';

export default function Adornments(): ReactElement {
  const [shown, setShown] = useState(false);
  const reveal = (
    <InputAdornment position="end">
      <IconButton edge="end" aria-label="Show the network key" aria-pressed={shown} onClick={() => setShown(!shown)}>
        {shown ? <LockOpenIcon /> : <LockIcon />}
      </IconButton>
    </InputAdornment>
  );

  return (
    <Stack spacing={3} sx={{ maxWidth: 340 }}>
      <TextField
        label="Network name"
        defaultValue="Boathouse"
        slotProps={{
          input: {
            startAdornment: (
              <InputAdornment position="start">
                <WifiIcon />
              </InputAdornment>
            ),
          },
        }}
      />
      <TextField
        label="Network key"
        type={shown ? 'text' : 'password'}
        autoComplete="off"
        defaultValue="low-tide-at-six"
        slotProps={{ input: { endAdornment: reveal } }}
      />
    </Stack>
  );
}
