import TextField from '@lamella/material/TextField';
import { useState, type ReactElement } from 'react';

const LIMIT = 160;

export default function Multiline(): ReactElement {
  const [note, setNote] = useState('Leave the parcel in the greenhouse.');

  return (
    <TextField
      multiline
      fullWidth
      minRows={2}
      maxRows={5}
      label="Note for the driver"
      value={note}
      onChange={(event) => setNote(event.target.value)}
      helperText={`${LIMIT - note.length} characters left`}
      slotProps={{ htmlInput: { maxLength: LIMIT } }}
      sx={{ maxWidth: 340 }}
    />
  );
}
