import Box from '@lamella/material/Box';
import type { ReactElement } from 'react';

const FIGURES = { Distance: '42 km', Climb: '860 m', Time: '3 h 10' };

export default function Adaptive(): ReactElement {
  return (
    <Box
      sx={{
        containerType: 'inline-size',
        resize: 'horizontal',
        overflow: 'auto',
        width: '100%',
        minWidth: 160,
        maxWidth: '100%',
        border: 1,
        borderColor: 'divider',
        borderRadius: 1,
      }}
    >
      <Box sx={{ display: 'flex', flexDirection: { '@': 'column', '@400': 'row' }, gap: 2, p: 2 }}>
        {Object.entries(FIGURES).map(([name, value]) => (
          <Box key={name} sx={{ flex: 1 }}>
            <Box sx={{ typography: 'body2', color: 'text.secondary' }}>{name}</Box>
            <Box sx={{ typography: 'h5' }}>{value}</Box>
          </Box>
        ))}
      </Box>
    </Box>
  );
}
