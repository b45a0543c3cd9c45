import FormControl from '@lamella/material/FormControl';
import InputLabel from '@lamella/material/InputLabel';
import MenuItem from '@lamella/material/MenuItem';
import Select from '@lamella/material/Select';
import Stack from '@lamella/material/Stack';
import TextField from '@lamella/material/TextField';
import { useId, useState, type ReactElement } from 'react';

export default function Labelled(): ReactElement {
  const labelId = useId();
  const [paper, setPaper] = useState('a4');

  return (
    <Stack direction={{ xs: 'column', sm: 'row' }} spacing={3} sx={{ maxWidth: 440 }}>
      <TextField select fullWidth label="Binding" defaultValue="stitched">
        <MenuItem value="stapled">Stapled</MenuItem>
        <MenuItem value="stitched">Stitched</MenuItem>
        <MenuItem value="spiral">Spiral</MenuItem>
        <MenuItem value="cloth" disabled>
          Cloth (sold out)
        </MenuItem>
      </TextField>
      <FormControl fullWidth>
        <InputLabel id={labelId}>Paper size</InputLabel>
        <Select labelId={labelId} label="Paper size" value={paper} onChange={(event) => setPaper(event.target.value)}>
          <MenuItem value="a3">A3</MenuItem>
          <MenuItem value="a4">A4</MenuItem>
          <MenuItem value="a5">A5</MenuItem>
          <MenuItem value="letter">Letter</MenuItem>
        </Select>
      </FormControl>
    </Stack>
  );
}
