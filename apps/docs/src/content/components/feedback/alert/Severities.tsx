import Alert from '@lamella/material/Alert';
import AlertTitle from '@lamella/material/AlertTitle';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Severities(): ReactElement {
  return (
    <Stack spacing={2} sx={{ maxWidth: 520 }}>
      <Alert severity="success">Your seats are booked.</Alert>
      <Alert severity="info">Boarding starts 20 minutes before departure.</Alert>
      <Alert severity="warning">Strong wind may delay the evening crossing.</Alert>
      <Alert severity="error">
        <AlertTitle>The payment was declined</AlertTitle>Nothing was charged. Try another card.
      </Alert>
    </Stack>
  );
}
