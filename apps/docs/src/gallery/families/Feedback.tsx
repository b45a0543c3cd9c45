import {
  Alert,
  AlertTitle,
  Button,
  CircularProgress,
  LinearProgress,
  Skeleton,
  Snackbar,
  SnackbarContent,
  SnackbarProvider,
  useSnackbars,
} from '@lamella/material';
import type { ReactElement } from 'react';
import { Demo, ignore, Opener } from '../Demo';

const SEVERITIES = ['success', 'info', 'warning', 'error'] as const;

function StackedMessage(): ReactElement {
  const { show } = useSnackbars();
  return (
    <Button variant="outlined" onClick={() => show('Route saved')}>
      Open stacked message
    </Button>
  );
}

export function Feedback(): ReactElement {
  const undo = (
    <Button color="inherit" size="small">
      Undo
    </Button>
  );
  return (
    <>
      {(['standard', 'outlined', 'filled'] as const).map((variant) => (
        <Demo key={variant} title={`Alert, ${variant}`} columns={260}>
          {SEVERITIES.map((severity) => (
            <Alert
              key={severity}
              variant={variant}
              severity={severity}
              onClose={severity === 'info' ? ignore : undefined}
            >
              <AlertTitle>Night train</AlertTitle>A message of {severity}
            </Alert>
          ))}
        </Demo>
      ))}
      <Demo title="CircularProgress">
        <CircularProgress aria-label="Loading" />
        <CircularProgress aria-label="Uploaded" variant="determinate" value={70} color="secondary" />
        <CircularProgress aria-label="Copied" variant="determinate" value={30} enableTrackSlot />
      </Demo>
      <Demo title="LinearProgress" columns={240}>
        <LinearProgress aria-label="Loading" />
        <LinearProgress aria-label="Asking" variant="query" color="secondary" />
        <LinearProgress aria-label="Uploaded" variant="determinate" value={30} />
        <LinearProgress aria-label="Played" variant="buffer" value={30} valueBuffer={60} />
      </Demo>
      <Demo title="Skeleton">
        <Skeleton variant="circular" width={40} height={40} />
        <Skeleton width={120} />
        <Skeleton variant="rounded" animation="wave" width={160} height={48} />
      </Demo>
      <Demo title="Snackbar">
        <SnackbarContent message="Ticket deleted" action={undo} />
        <Opener name="snackbar">{(popup) => <Snackbar {...popup} message="Seat changed" action={undo} />}</Opener>
        <SnackbarProvider>
          <StackedMessage />
        </SnackbarProvider>
      </Demo>
    </>
  );
}
