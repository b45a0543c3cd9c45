import Backdrop from '@lamella/material/Backdrop';
import Button from '@lamella/material/Button';
import CircularProgress from '@lamella/material/CircularProgress';
import Paper from '@lamella/material/Paper';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useEffect, useState, type ReactElement } from 'react';

export default function Busy(): ReactElement {
  const [busy, setBusy] = useState(false);

  useEffect(() => {
    if (!busy) return;
    const timer = setTimeout(() => setBusy(false), 1500);
    return () => clearTimeout(timer);
  }, [busy]);

  return (
    <Paper variant="outlined" sx={{ position: 'relative', overflow: 'hidden', maxWidth: 320 }}>
      <Stack spacing={2} sx={{ p: 3 }}>
        <Typography role="status">{busy ? 'Working out the route…' : '14 deliveries, 62 km'}</Typography>
        <Button variant="contained" disabled={busy} onClick={() => setBusy(true)}>
          Plan again
        </Button>
      </Stack>
      <Backdrop open={busy} sx={{ position: 'absolute', color: 'common.white' }}>
        <CircularProgress color="inherit" />
      </Backdrop>
    </Paper>
  );
}
