import SyncIcon from '@lamella/icons/Sync';
import Button from '@lamella/material/Button';
import Stack from '@lamella/material/Stack';
import { useEffect, useState, type ReactElement } from 'react';

export default function Loading(): ReactElement {
  const [syncing, setSyncing] = useState(false);

  useEffect(() => {
    if (!syncing) return;
    const timer = setTimeout(() => setSyncing(false), 2000);
    return () => clearTimeout(timer);
  }, [syncing]);

  return (
    <Stack direction="row" useFlexGap spacing={2} sx={{ flexWrap: 'wrap' }}>
      <Button
        variant="contained"
        loading={syncing}
        loadingPosition="start"
        startIcon={<SyncIcon />}
        onClick={() => setSyncing(true)}
      >
        Sync calendar
      </Button>
      <Button variant="outlined" loading={syncing} onClick={() => setSyncing(true)}>
        Refresh
      </Button>
    </Stack>
  );
}
