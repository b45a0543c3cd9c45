import { Autocomplete, MantineProvider } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { firstOptions, range } from './items';

// By default Mantine renders its options while closed, which would move their cost out of the opening.
export function Scene({ scale }: SceneProps): ReactElement {
  const options = useMemo(() => range(10_000 * scale).map((id) => `Option ${id}`), [scale]);
  return (
    <MantineProvider env="test">
      <Autocomplete label="Choose" data={options} comboboxProps={{ keepMounted: false }} />
    </MantineProvider>
  );
}

export function act(container: HTMLElement): void {
  container.querySelector('input')!.click();
}

export const content = firstOptions;
