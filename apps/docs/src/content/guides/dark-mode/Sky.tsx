import { Box, Button, useColorScheme } from '@lamella/material';
import type { ReactElement } from 'react';

export default function Sky(): ReactElement {
  const { colorScheme, setMode } = useColorScheme();
  return (
    <Box
      sx={[
        { width: 1, py: 6, borderRadius: 2, textAlign: 'center', background: 'linear-gradient(#8ecbff, #fff3d6)' },
        (theme) => theme.applyStyles('dark', { background: 'linear-gradient(#0b1030, #4a2f63)' }),
      ]}
    >
      <Button variant="contained" onClick={() => setMode(colorScheme === 'dark' ? 'light' : 'dark')}>
        Switch day and night
      </Button>
    </Box>
  );
}
