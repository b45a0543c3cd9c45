import { Box, Button, Chip, Paper, Typography, type Theme } from '@lamella/material';
import type { ReactElement } from 'react';
import { Themed } from './Themed';

// Not a link, because the address holds the theme.
function showPreview(): void {
  const preview = document.getElementById('preview');
  preview?.focus({ preventScroll: true });
  preview?.scrollIntoView();
}

/** On a phone the preview is below the settings, so this much of the theme stays in view while they scroll. */
export function Glimpse({ theme }: { theme: Theme }): ReactElement {
  return (
    <Paper
      elevation={8}
      sx={{
        display: { md: 'none' },
        position: 'sticky',
        bottom: 8,
        zIndex: 2,
        mt: 2,
        border: 1,
        borderColor: 'text.disabled',
        borderRadius: 3,
        overflow: 'hidden',
      }}
    >
      <Themed theme={theme}>
        <Box sx={{ display: 'flex', alignItems: 'center', gap: '12px', p: '12px' }}>
          <Typography aria-hidden variant="h5" component="span">
            Aa
          </Typography>
          <Chip aria-hidden size="small" color="secondary" label="Tag" sx={{ marginInlineEnd: 'auto' }} />
          <Button variant="contained" onClick={showPreview}>
            Preview
          </Button>
        </Box>
      </Themed>
    </Paper>
  );
}
