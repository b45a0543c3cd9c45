import { FormControlLabel, Pagination, Slider, Stack, Switch, TextField } from '@lamella/material';
import { useState, type ReactElement } from 'react';

export default function Mirror(): ReactElement {
  const [rtl, setRtl] = useState(true);
  return (
    <Stack spacing={2} sx={{ width: 1, maxWidth: 360 }}>
      <FormControlLabel
        label="Right to left"
        control={<Switch checked={rtl} onChange={(_event, checked) => setRtl(checked)} />}
      />
      <Stack dir={rtl ? 'rtl' : 'ltr'} spacing={2}>
        <TextField label="City" defaultValue="Amman" />
        <Slider aria-label="Distance" defaultValue={30} />
        <Pagination count={4} size="small" />
      </Stack>
    </Stack>
  );
}
