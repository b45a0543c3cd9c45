import Alert from '@lamella/material/Alert';
import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import { useState, type ReactElement } from 'react';

export default function Actions(): ReactElement {
  const [full, setFull] = useState(true);

  return (
    <Box sx={{ maxWidth: 520 }}>
      {full ? (
        <Alert
          severity="warning"
          variant="outlined"
          action={
            <Button color="inherit" size="small" onClick={() => setFull(false)}>
              Clear
            </Button>
          }
        >
          Old recordings fill 92% of the disk.
        </Alert>
      ) : (
        <Alert severity="success" variant="filled" onClose={() => setFull(true)}>
          41 GB freed.
        </Alert>
      )}
    </Box>
  );
}
