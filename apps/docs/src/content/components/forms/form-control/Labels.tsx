import FormControl from '@lamella/material/FormControl';
import FormHelperText from '@lamella/material/FormHelperText';
import FormLabel from '@lamella/material/FormLabel';
import InputLabel from '@lamella/material/InputLabel';
import OutlinedInput from '@lamella/material/OutlinedInput';
import Stack from '@lamella/material/Stack';
import { useId, type ReactElement } from 'react';

export default function Labels(): ReactElement {
  const id = useId();

  return (
    <Stack spacing={3} sx={{ width: '100%', maxWidth: 320 }}>
      <FormControl required>
        <InputLabel htmlFor={`${id}-vessel`}>Vessel</InputLabel>
        <OutlinedInput id={`${id}-vessel`} label="Vessel" />
      </FormControl>
      <FormControl size="small">
        <FormLabel htmlFor={`${id}-berth`}>Berth</FormLabel>
        <FormHelperText id={`${id}-hint`} sx={{ mx: 0, mt: 0, mb: 1 }}>
          The letter and number on the pontoon.
        </FormHelperText>
        <OutlinedInput id={`${id}-berth`} aria-describedby={`${id}-hint`} />
      </FormControl>
    </Stack>
  );
}
