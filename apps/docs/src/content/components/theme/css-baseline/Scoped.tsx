import Box from '@lamella/material/Box';
import ScopedCssBaseline from '@lamella/material/ScopedCssBaseline';
import type { ReactElement } from 'react';

export default function Scoped(): ReactElement {
  return (
    <Box sx={{ maxWidth: 360, p: 2, bgcolor: '#f3ead7', color: '#3b2f1e', fontFamily: 'Georgia, serif' }}>
      The host page has its own type and colours.
      <ScopedCssBaseline sx={{ mt: 2, p: 2 }}>This part has the theme's.</ScopedCssBaseline>
    </Box>
  );
}
