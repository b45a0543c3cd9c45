import Button from '@lamella/material/Button';
import SnackbarProvider, { useSnackbars } from '@lamella/material/SnackbarProvider';
import type { ReactElement } from 'react';

const backUp = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 1500));

function BackUpButton(): ReactElement {
  const { show, update } = useSnackbars();

  async function start(): Promise<void> {
    const id = show('Backing up…', { id: 'backup', autoHideDuration: null });
    await backUp();
    update(id, { message: '214 files backed up', autoHideDuration: 3000 });
  }

  return (
    <Button variant="outlined" onClick={start}>
      Back up now
    </Button>
  );
}

export default function Progress(): ReactElement {
  return (
    <SnackbarProvider aria-label="Backups" anchorOrigin={{ vertical: 'bottom', horizontal: 'right' }}>
      <BackUpButton />
    </SnackbarProvider>
  );
}
