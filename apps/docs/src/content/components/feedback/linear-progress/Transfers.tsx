import LinearProgress from '@lamella/material/LinearProgress';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useId, type ReactElement } from 'react';

export default function Transfers(): ReactElement {
  const id = useId();

  return (
    <Stack spacing={3} sx={{ maxWidth: 400 }}>
      <div>
        <Typography id={`${id}-find`} variant="body2" gutterBottom>
          Looking for the camera
        </Typography>
        <LinearProgress aria-labelledby={`${id}-find`} />
      </div>
      <div>
        <Typography id={`${id}-copy`} variant="body2" gutterBottom>
          Copied 130 of 200 pictures
        </Typography>
        <LinearProgress aria-labelledby={`${id}-copy`} variant="determinate" color="success" value={130} max={200} />
      </div>
      <div>
        <Typography id={`${id}-play`} variant="body2" gutterBottom>
          Playing the preview
        </Typography>
        <LinearProgress aria-labelledby={`${id}-play`} variant="buffer" color="secondary" value={30} valueBuffer={55} />
      </div>
    </Stack>
  );
}
