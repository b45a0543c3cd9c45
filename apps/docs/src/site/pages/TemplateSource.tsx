import { Box, Button } from '@lamella/material';
import type { ReactElement } from 'react';
import { Blocks } from '../article/Blocks';
import { PageTitle } from '../article/PageTitle';
import type { ViewProps } from '../model';

export default function TemplateSource({ page, demos }: ViewProps): ReactElement {
  return (
    <Box sx={{ maxWidth: 1000, mx: 'auto', '& h2': { overflowWrap: 'anywhere' } }}>
      <PageTitle page={page} />
      <Button href={page.url.replace(/source\/$/, '')} variant="outlined">
        Open the template
      </Button>
      <Blocks page={page} demos={demos} />
    </Box>
  );
}
