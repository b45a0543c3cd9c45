import { Box, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import type { Page } from '../model';
import { Breakable } from './Breakable';

export function PageTitle({ page, withSummary = true }: { page: Page; withSummary?: boolean }): ReactElement {
  return (
    <Box sx={{ mb: 3 }}>
      {page.group && (
        <Typography variant="subtitle2" component="p" color="primary" sx={{ mb: 0.5 }}>
          {page.group}
        </Typography>
      )}
      <Typography
        variant="h1"
        sx={{
          fontSize: { xs: '2rem', sm: '2.5rem' },
          fontWeight: 700,
          letterSpacing: '-0.025em',
          overflowWrap: 'anywhere',
        }}
      >
        <Breakable text={page.title} />
      </Typography>
      {withSummary && (
        <Typography color="textSecondary" sx={{ mt: 1, fontSize: '1.125rem' }}>
          {page.summary}
        </Typography>
      )}
    </Box>
  );
}
