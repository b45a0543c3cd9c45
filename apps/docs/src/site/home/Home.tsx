import { Container } from '@lamella/material';
import type { ReactElement } from 'react';
import { Blocks } from '../article/Blocks';
import { PageTitle } from '../article/PageTitle';
import type { ViewProps } from '../model';

export default function Home({ page, demos }: ViewProps): ReactElement {
  return (
    <Container sx={{ py: 8 }}>
      <PageTitle page={page} />
      <Blocks page={page} demos={demos} />
    </Container>
  );
}
