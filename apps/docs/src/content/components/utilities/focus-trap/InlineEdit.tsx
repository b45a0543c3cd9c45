import Button from '@lamella/material/Button';
import Paper from '@lamella/material/Paper';
import Stack from '@lamella/material/Stack';
import TextField from '@lamella/material/TextField';
import FocusTrap from '@lamella/material/Unstable_TrapFocus';
import { useState, type ReactElement } from 'react';

export default function InlineEdit(): ReactElement {
  const [open, setOpen] = useState(false);

  return (
    <Stack spacing={2} sx={{ alignItems: 'flex-start' }}>
      <Button variant="outlined" onClick={() => setOpen(true)}>
        Edit the sign
      </Button>
      {open && (
        <FocusTrap open>
          <Paper
            role="group"
            aria-label="Sign"
            tabIndex={-1}
            onKeyDown={(event) => event.key === 'Escape' && setOpen(false)}
            sx={{ display: 'flex', gap: 1, p: 2, outline: 0 }}
          >
            <TextField autoFocus size="small" label="Text" defaultValue="Back at two" />
            <Button onClick={() => setOpen(false)}>Done</Button>
          </Paper>
        </FocusTrap>
      )}
    </Stack>
  );
}
