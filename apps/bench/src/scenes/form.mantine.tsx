import { Checkbox, MantineProvider, Radio, Select, Slider, Switch, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { controlKindOf, labelOf, pick, range } from './items';

function control(index: number, pass: number): ReactElement {
  const label = labelOf(index, pass);
  const onChange = (): void => console.log(index, pass);
  const variant = pick(['default', 'filled', 'unstyled'], index);
  const field = { label, onChange, variant, error: (index + pass) % 11 === 0 };
  const kind = controlKindOf(index);

  if (kind === 'text')
    return (
      <TextInput key={index} {...field} value={index % 2 ? label : ''} description={index % 4 === 0 && 'Required'} />
    );
  if (kind === 'slider')
    return <Slider key={index} thumbLabel={label} value={(index + pass) % 100} onChange={onChange} />;
  if (kind === 'select') {
    const data = range(5).map((option) => `Option ${option}`);
    return <Select key={index} {...field} data={data} value={data[index % 5]} comboboxProps={{ keepMounted: false }} />;
  }
  const Toggle = { checkbox: Checkbox, radio: Radio, switch: Switch }[kind];
  return <Toggle key={index} label={label} checked={(index + pass) % 7 < 3} onChange={onChange} />;
}

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <MantineProvider>
      <form>{range(300 * scale).map((index) => control(index, pass))}</form>
    </MantineProvider>
  );
}
