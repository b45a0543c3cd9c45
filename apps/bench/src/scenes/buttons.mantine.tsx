import { Button, MantineProvider } from '@mantine/core';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, pick, range } from './items';

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <MantineProvider>
      {range(1000 * scale).map((index) => (
        <Button
          key={index}
          variant={pick(['subtle', 'outline', 'filled'], index)}
          color={pick(['blue', 'grape', 'green', 'red', 'cyan', 'orange', 'gray'], index)}
          size={pick(['xs', 'sm', 'sm', 'md'], index)}
          disabled={(index + pass) % 11 === 0}
          leftSection={index % 5 === 0 ? <i>+</i> : undefined}
          onClick={() => console.log(index, pass)}
        >
          {labelOf(index, pass)}
        </Button>
      ))}
    </MantineProvider>
  );
}
