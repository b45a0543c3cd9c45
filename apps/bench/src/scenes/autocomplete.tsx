import Autocomplete from '@lamella/material/Autocomplete';
import TextField from '@lamella/material/TextField';
import type { ReactElement } from 'react';
import { range } from './items';

const options = range(10_000).map((index) => ({ id: index, label: `Option ${index}` }));

export function Scene(): ReactElement {
  return <Autocomplete options={options} renderInput={(params) => <TextField {...params} label="Choose" />} />;
}

export function act(container: HTMLElement): void {
  container.querySelector<HTMLElement>('[aria-label=Open]')!.click();
}

/** The options in view: a virtual list holds few others. */
export const content = (): string =>
  range(8)
    .map((index) => document.querySelectorAll('[role=option]')[index].textContent)
    .join();
