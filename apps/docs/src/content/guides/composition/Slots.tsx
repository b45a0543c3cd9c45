import { Button, InputAdornment, Stack, TextField, Tooltip, Zoom } from '@lamella/material';
import type { ReactElement } from 'react';

export default function Slots(): ReactElement {
  return (
    <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 2, alignItems: 'baseline' }}>
      <TextField
        label="Depth"
        helperText="At low tide"
        slotProps={{
          input: { endAdornment: <InputAdornment position="end">m</InputAdornment> },
          htmlInput: { inputMode: 'decimal', maxLength: 5 },
          formHelperText: { sx: { fontStyle: 'italic' } },
        }}
      />
      <Tooltip describeChild title="Adds it to the chart" slots={{ transition: Zoom }}>
        <Button>Record</Button>
      </Tooltip>
    </Stack>
  );
}
