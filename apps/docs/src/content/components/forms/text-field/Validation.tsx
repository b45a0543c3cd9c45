import Button from '@lamella/material/Button';
import Stack from '@lamella/material/Stack';
import TextField from '@lamella/material/TextField';
import { useState, type FormEvent, type ReactElement } from 'react';

export default function Validation(): ReactElement {
  const [reference, setReference] = useState('');
  const [checked, setChecked] = useState(false);
  const valid = /^[a-z\d]{6}$/i.test(reference.trim());
  const verdict = valid ? 'That looks right.' : 'Enter six letters or digits, such as KX42PM.';

  function check(event: FormEvent): void {
    event.preventDefault();
    setChecked(true);
  }

  return (
    <Stack component="form" noValidate onSubmit={check} spacing={1} sx={{ maxWidth: 340 }}>
      <TextField
        required
        label="Booking reference"
        value={reference}
        onChange={(event) => setReference(event.target.value)}
        error={checked && !valid}
        helperText={checked ? verdict : ' '}
        slotProps={{ formHelperText: { 'aria-live': 'polite' } }}
      />
      <Button type="submit" variant="contained">
        Find booking
      </Button>
    </Stack>
  );
}
