import Autocomplete from '@lamella/material/Autocomplete';
import TextField from '@lamella/material/TextField';
import { useMemo, type ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { firstOptions, range } from './items';

export function Scene({ scale }: SceneProps): ReactElement {
  const options = useMemo(() => range(10_000 * scale).map((id) => ({ id, label: `Option ${id}` })), [scale]);
  return <Autocomplete options={options} renderInput={(params) => <TextField {...params} label="Choose" />} />;
}

export function act(container: HTMLElement): void {
  container.querySelector<HTMLElement>('[aria-label=Open]')!.click();
}

export const content = firstOptions;
