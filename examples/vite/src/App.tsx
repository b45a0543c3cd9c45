import { Alert, Button, Container, MenuItem, Stack, TextField, Typography } from '@lamella/material';
import { useState, type ReactElement } from 'react';
import { ModeSwitch } from './ModeSwitch';

export function App(): ReactElement {
  const [order, setOrder] = useState<string>();
  const place = (form: FormData): void => setOrder(`${form.get('tea')} for ${form.get('name')} is on its way.`);

  return (
    <Container component="main" maxWidth="sm" sx={{ py: 4 }}>
      <Stack direction="row" sx={{ justifyContent: 'space-between', mb: 3 }}>
        <Typography component="h1" variant="h4">
          Tea room
        </Typography>
        <ModeSwitch />
      </Stack>
      <Stack component="form" action={place} spacing={2}>
        <TextField name="name" label="Name" required />
        <TextField name="tea" label="Tea" select defaultValue="Assam">
          <MenuItem value="Assam">Assam</MenuItem>
          <MenuItem value="Sencha">Sencha</MenuItem>
        </TextField>
        <Button type="submit" variant="contained">
          Order
        </Button>
        {order && <Alert>{order}</Alert>}
      </Stack>
    </Container>
  );
}
