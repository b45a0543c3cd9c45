import Button from '@lamella/material/Button';
import Dialog from '@lamella/material/Dialog';
import DialogActions from '@lamella/material/DialogActions';
import DialogContent from '@lamella/material/DialogContent';
import DialogTitle from '@lamella/material/DialogTitle';
import Stack from '@lamella/material/Stack';
import TextField from '@lamella/material/TextField';
import Typography from '@lamella/material/Typography';
import { useState, type FormEvent, type ReactElement } from 'react';

export default function Rename(): ReactElement {
  const [open, setOpen] = useState(false);
  const [name, setName] = useState('Night train');

  function save(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    setName(String(new FormData(event.currentTarget).get('name')));
    setOpen(false);
  }

  return (
    <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
      <Typography>{name}</Typography>
      <Button variant="outlined" onClick={() => setOpen(true)}>
        Rename
      </Button>
      <Dialog open={open} onClose={() => setOpen(false)} fullWidth maxWidth="xs">
        <form onSubmit={save}>
          <DialogTitle>Rename playlist</DialogTitle>
          <DialogContent>
            <TextField autoFocus required fullWidth margin="dense" name="name" label="Name" defaultValue={name} />
          </DialogContent>
          <DialogActions>
            <Button onClick={() => setOpen(false)}>Cancel</Button>
            <Button type="submit">Save</Button>
          </DialogActions>
        </form>
      </Dialog>
    </Stack>
  );
}
