import Box from '@lamella/material/Box';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, pick, range } from './items';

const theme = createTheme();

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      {range(1000 * scale).map((index) => (
        <Box
          key={index}
          sx={{
            display: 'flex',
            p: index % 4,
            mt: { xs: 1, md: index % 3 },
            color: pick(['primary.main', 'text.secondary', 'error.dark', 'success.main', 'grey.700'], index),
            borderRadius: 1,
            opacity: (index + pass) % 11 === 0 ? 0.5 : 1,
            '&:hover': { bgcolor: 'action.hover' },
          }}
        >
          {labelOf(index, pass)}
        </Box>
      ))}
    </ThemeProvider>
  );
}
