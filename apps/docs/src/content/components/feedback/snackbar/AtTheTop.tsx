import Alert from '@lamella/material/Alert';
import Button from '@lamella/material/Button';
import Snackbar from '@lamella/material/Snackbar';
import { useState, type ReactElement } from 'react';

export default function AtTheTop(): ReactElement {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);

  return (
    <>
      <Button variant="outlined" onClick={() => setOpen(true)}>
        Send meter reading
      </Button>
      <Snackbar
        open={open}
        onClose={close}
        autoHideDuration={4000}
        anchorOrigin={{ vertical: 'top', horizontal: 'center' }}
      >
        <Alert variant="filled" onClose={close}>
          Reading received
        </Alert>
      </Snackbar>
    </>
  );
}
