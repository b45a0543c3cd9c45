import Box from '@lamella/material/Box';
import type { ReactElement } from 'react';

export default function Reading(): ReactElement {
  return (
    <Box
      sx={{ width: 220, p: 3, borderRadius: 4, boxShadow: 3, bgcolor: 'primary.main', color: 'primary.contrastText' }}
    >
      <Box sx={{ typography: 'body2' }}>Solar roof, today</Box>
      <Box component="p" sx={{ typography: 'h4', my: 1 }}>
        18.4 kWh
      </Box>
      <Box sx={{ typography: 'caption' }}>Enough for two days</Box>
    </Box>
  );
}
