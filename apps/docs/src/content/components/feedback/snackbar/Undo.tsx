import Button from '@lamella/material/Button';
import Snackbar from '@lamella/material/Snackbar';
import { useState, type ReactElement } from 'react';

export default function Undo(): ReactElement {
  const [open, setOpen] = useState(false);

  return (
    <>
      <Button variant="outlined" onClick={() => setOpen(true)}>
        Cancel booking
      </Button>
      <Snackbar
        open={open}
        message="Booking cancelled"
        autoHideDuration={8000}
        onClose={(_event, reason) => reason !== 'clickaway' && setOpen(false)}
        action={
          <Button color="inherit" size="small" onClick={() => setOpen(false)}>
            Undo
          </Button>
        }
      />
    </>
  );
}
