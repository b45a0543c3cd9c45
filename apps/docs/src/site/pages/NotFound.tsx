import { Button, Container, Stack } from '@lamella/material';
import type { ReactElement } from 'react';
import { PageTitle } from '../article/PageTitle';
import type { ViewProps } from '../model';

export default function NotFound({ page }: ViewProps): ReactElement {
  return (
    <Container maxWidth="sm" sx={{ py: 12 }}>
      <PageTitle page={page} />
      <Stack direction="row" spacing={1}>
        <Button href="/" variant="contained" disableElevation>
          Home
        </Button>
        <Button href="/components/">All components</Button>
      </Stack>
    </Container>
  );
}
