import Button from '@lamella/material/Button';
import Modal from '@lamella/material/Modal';
import Paper from '@lamella/material/Paper';
import Typography from '@lamella/material/Typography';
import Zoom from '@lamella/material/Zoom';
import { useState, type ReactElement } from 'react';

export default function Ticket(): ReactElement {
  const [open, setOpen] = useState(false);

  return (
    <>
      <Button variant="outlined" onClick={() => setOpen(true)}>
        Show my number
      </Button>
      <Modal
        open={open}
        onClose={() => setOpen(false)}
        closeAfterTransition
        sx={{ display: 'grid', placeItems: 'center' }}
      >
        <Zoom in={open}>
          <Paper
            role="dialog"
            aria-modal
            aria-label="Your number"
            sx={{ display: 'grid', placeContent: 'center', width: 260, height: 260, borderRadius: '50%', outline: 0 }}
          >
            <Typography variant="h2" component="p">
              B42
            </Typography>
            <Button onClick={() => setOpen(false)}>Close</Button>
          </Paper>
        </Zoom>
      </Modal>
    </>
  );
}
