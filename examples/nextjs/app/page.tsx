import { Container, Skeleton, Stack, Typography } from '@lamella/material';
import { Suspense, type ReactElement } from 'react';
import { ModeSwitch } from './ModeSwitch';
import { Teas } from './Teas';

export default function Home(): ReactElement {
  return (
    <Container component="main" maxWidth="sm" sx={{ py: 4 }}>
      <Stack direction="row" sx={{ justifyContent: 'space-between', mb: 3 }}>
        <Typography component="h1" variant="h4">
          Tea room
        </Typography>
        <ModeSwitch />
      </Stack>
      <Suspense fallback={<Skeleton variant="rounded" height={160} />}>
        <Teas />
      </Suspense>
    </Container>
  );
}
