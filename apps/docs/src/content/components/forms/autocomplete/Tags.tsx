import Autocomplete from '@lamella/material/Autocomplete';
import TextField from '@lamella/material/TextField';
import type { ReactElement } from 'react';

const SUGGESTIONS = ['aerial', 'coast', 'fog', 'harbour', 'long exposure', 'night', 'winter'];

export default function Tags(): ReactElement {
  return (
    <Autocomplete
      multiple
      freeSolo
      filterSelectedOptions
      options={SUGGESTIONS}
      defaultValue={['coast', 'fog']}
      renderInput={(params) => <TextField {...params} label="Tags" helperText="Press Enter to add your own." />}
      sx={{ maxWidth: 400 }}
    />
  );
}
