import { Box, Stack, TextField, useTheme } from '@lamella/material';
import { useState, type ReactElement } from 'react';

export default function Shades(): ReactElement {
  const [main, setMain] = useState('#00696e');
  const { palette } = useTheme();
  const color = palette.augmentColor({ color: { main } });
  return (
    <Stack spacing={2} sx={{ width: 1, maxWidth: 420 }}>
      <TextField type="color" label="Main colour" value={main} onChange={(event) => setMain(event.target.value)} />
      <Box sx={{ display: 'flex', borderRadius: 1, overflow: 'hidden' }}>
        {(['light', 'main', 'dark'] as const).map((shade) => (
          // These change as the picker is dragged, so they go in `style`, which makes no CSS rule.
          <Box
            key={shade}
            sx={{ flex: 1, py: 3, textAlign: 'center', typography: 'h5' }}
            style={{ background: color[shade], color: palette.getContrastText(color[shade]) }}
          >
            {shade}
          </Box>
        ))}
      </Box>
    </Stack>
  );
}
