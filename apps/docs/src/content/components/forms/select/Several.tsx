import Chip from '@lamella/material/Chip';
import FormControl from '@lamella/material/FormControl';
import InputLabel from '@lamella/material/InputLabel';
import MenuItem from '@lamella/material/MenuItem';
import Select from '@lamella/material/Select';
import Stack from '@lamella/material/Stack';
import { useId, type ReactElement } from 'react';

const FACILITIES = ['Bike store', 'Drying room', 'Kitchen', 'Lockers', 'Sauna', 'Step-free access'];

function renderChips(values: string[]): ReactElement {
  return (
    <Stack direction="row" useFlexGap spacing={0.5} sx={{ flexWrap: 'wrap' }}>
      {values.map((value) => (
        <Chip key={value} size="small" label={value} />
      ))}
    </Stack>
  );
}

export default function Several(): ReactElement {
  const labelId = useId();

  return (
    <FormControl fullWidth sx={{ maxWidth: 320 }}>
      <InputLabel id={labelId}>Facilities</InputLabel>
      <Select
        multiple
        labelId={labelId}
        label="Facilities"
        defaultValue={['Kitchen', 'Sauna']}
        renderValue={renderChips}
      >
        {FACILITIES.map((name) => (
          <MenuItem key={name} value={name}>
            {name}
          </MenuItem>
        ))}
      </Select>
    </FormControl>
  );
}
