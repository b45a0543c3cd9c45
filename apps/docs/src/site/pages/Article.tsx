import { Box } from '@lamella/material';
import type { ReactElement } from 'react';
import { Blocks } from '../article/Blocks';
import { Neighbours } from '../article/Neighbours';
import { PageTitle } from '../article/PageTitle';
import type { ViewProps } from '../model';

/** A guide, or the page of a component or hook. */
export default function Article({ page, demos }: ViewProps): ReactElement {
  return (
    <Box sx={{ maxWidth: 860, mx: 'auto' }}>
      {/* A guide's summary is its first paragraph. */}
      <PageTitle page={page} withSummary={page.section !== 'guides'} />
      <Blocks page={page} demos={demos} />
      <Neighbours page={page} />
    </Box>
  );
}
