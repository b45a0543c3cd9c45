import Button from '@lamella/material/Button';
import DefaultPropsProvider from '@lamella/material/DefaultPropsProvider';
import Stack from '@lamella/material/Stack';
import TextField from '@lamella/material/TextField';
import type { ReactElement } from 'react';

const COMPACT = {
  MuiTextField: { size: 'small', variant: 'filled' },
  MuiButton: { size: 'small', variant: 'contained' },
} as const;

export default function Compact(): ReactElement {
  return (
    <DefaultPropsProvider value={COMPACT}>
      <Stack spacing={1} sx={{ width: 240 }}>
        <TextField label="Species" />
        <TextField label="Ring number" />
        <Button>Log sighting</Button>
      </Stack>
    </DefaultPropsProvider>
  );
}
