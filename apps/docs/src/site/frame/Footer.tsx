import { Box, Link, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { DIVIDER } from '../theme';

const LINKS = { '/gallery.html': 'Gallery', '/headless.html': 'Hooks in plain CSS', '/llms.txt': 'llms.txt' };

export function Footer(): ReactElement {
  return (
    <Box component="footer" sx={{ borderTop: DIVIDER }}>
      <Box
        sx={{
          display: 'flex',
          flexWrap: 'wrap',
          gap: '12px 24px',
          maxWidth: 1440,
          mx: 'auto',
          px: { xs: 2, md: 3 },
          py: 3,
        }}
      >
        <Typography variant="body2" color="textSecondary" sx={{ mr: 'auto' }}>
          Lamella is under the MIT licence, and is independent of MUI and Google.
        </Typography>
        {Object.entries(LINKS).map(([url, title]) => (
          <Link key={url} href={url} variant="body2" underline="hover">
            {title}
          </Link>
        ))}
      </Box>
    </Box>
  );
}
