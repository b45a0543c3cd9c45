import FormControl from '@lamella/material/FormControl';
import InputLabel from '@lamella/material/InputLabel';
import NativeSelect from '@lamella/material/NativeSelect';
import OutlinedInput from '@lamella/material/OutlinedInput';
import Stack from '@lamella/material/Stack';
import { useId, type ReactElement } from 'react';

export default function Variants(): ReactElement {
  const id = useId();

  return (
    <Stack direction={{ xs: 'column', sm: 'row' }} spacing={3} sx={{ maxWidth: 440 }}>
      <FormControl fullWidth variant="standard">
        <InputLabel htmlFor={`${id}-deck`}>Deck</InputLabel>
        <NativeSelect id={`${id}-deck`} defaultValue="upper">
          <option value="lower">Lower</option>
          <option value="main">Main</option>
          <option value="upper">Upper</option>
        </NativeSelect>
      </FormControl>
      <FormControl fullWidth>
        <InputLabel htmlFor={`${id}-sailing`}>Sailing</InputLabel>
        <NativeSelect id={`${id}-sailing`} defaultValue="09:40" input={<OutlinedInput label="Sailing" />}>
          <optgroup label="Morning">
            <option>07:15</option>
            <option>09:40</option>
          </optgroup>
          <optgroup label="Evening">
            <option>17:05</option>
            <option>20:30</option>
          </optgroup>
        </NativeSelect>
      </FormControl>
    </Stack>
  );
}
