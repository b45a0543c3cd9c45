import Button from '@lamella/material/Button';
import Dialog from '@lamella/material/Dialog';
import DialogActions from '@lamella/material/DialogActions';
import DialogContent from '@lamella/material/DialogContent';
import DialogContentText from '@lamella/material/DialogContentText';
import DialogTitle from '@lamella/material/DialogTitle';
import { useId, useState, type ReactElement } from 'react';

export default function Confirm(): ReactElement {
  const textId = useId();
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);

  return (
    <>
      <Button variant="outlined" color="error" onClick={() => setOpen(true)}>
        Delete survey
      </Button>
      <Dialog open={open} onClose={close} role="alertdialog" aria-describedby={textId} maxWidth="xs">
        <DialogTitle>Delete the hedgerow survey?</DialogTitle>
        <DialogContent>
          <DialogContentText id={textId}>Its 212 sightings go with it. This cannot be undone.</DialogContentText>
        </DialogContent>
        <DialogActions>
          <Button autoFocus onClick={close}>
            Keep it
          </Button>
          <Button color="error" onClick={close}>
            Delete
          </Button>
        </DialogActions>
      </Dialog>
    </>
  );
}
