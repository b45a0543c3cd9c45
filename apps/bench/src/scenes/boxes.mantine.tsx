import { Box, MantineProvider } from '@mantine/core';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, pick, range } from './items';

// Mantine's style props have no nested selectors, so the hover style is left out.
export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <MantineProvider>
      {range(1000 * scale).map((index) => (
        <Box
          key={index}
          display="flex"
          p={(index % 4) * 8}
          mt={{ base: 8, md: (index % 3) * 8 }}
          c={pick(['blue', 'dimmed', 'red.8', 'green', 'gray.7'], index)}
          bdrs="sm"
          opacity={(index + pass) % 11 === 0 ? 0.5 : 1}
        >
          {labelOf(index, pass)}
        </Box>
      ))}
    </MantineProvider>
  );
}
