import Box from '@lamella/material/Box';
import TextField from '@lamella/material/TextField';
import type { ReactElement } from 'react';

export default function Variants(): ReactElement {
  return (
    <Box sx={{ display: 'grid', gap: 3, gridTemplateColumns: { xs: '1fr', sm: 'repeat(3, 1fr)' }, width: '100%' }}>
      <TextField label="Street" />
      <TextField label="Town" variant="filled" defaultValue="Tromsø" />
      <TextField label="Postcode" variant="standard" />
      <TextField label="Floor" size="small" required />
      <TextField label="Country" variant="filled" size="small" defaultValue="Norway" disabled />
      <TextField
        label="Delivery zone"
        variant="standard"
        size="small"
        defaultValue="North 4"
        slotProps={{ input: { readOnly: true } }}
      />
    </Box>
  );
}
