import { Box, Slider, Typography } from '@lamella/material';
import { useState, type ReactElement } from 'react';

export default function ContainerCard(): ReactElement {
  const [width, setWidth] = useState(100);
  return (
    <Box sx={{ width: 1 }}>
      <Slider aria-label="Width of the container" min={40} value={width} onChange={(_event, next) => setWidth(next)} />
      <Box sx={{ containerType: 'inline-size', minWidth: 160 }} style={{ width: `${width}%` }}>
        <Box
          sx={{
            display: 'flex',
            flexDirection: { '@': 'column', '@400': 'row' },
            border: 1,
            borderColor: 'divider',
            borderRadius: 1,
            overflow: 'hidden',
          }}
        >
          <Box sx={{ width: { '@400': 160 }, minHeight: 96, bgcolor: 'primary.main' }} />
          <Box sx={{ flex: 1, p: 2 }}>
            <Typography variant="h6" component="p">
              Coast path
            </Typography>
            <Typography variant="body2">Side by side from 400px, and stacked below that.</Typography>
          </Box>
        </Box>
      </Box>
    </Box>
  );
}
