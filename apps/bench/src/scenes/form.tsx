import Checkbox from '@lamella/material/Checkbox';
import FormControlLabel from '@lamella/material/FormControlLabel';
import MenuItem from '@lamella/material/MenuItem';
import Radio from '@lamella/material/Radio';
import Slider from '@lamella/material/Slider';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import Switch from '@lamella/material/Switch';
import TextField from '@lamella/material/TextField';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { controlKindOf, labelOf, pick, range } from './items';

const theme = createTheme();

function control(index: number, pass: number): ReactElement {
  const label = labelOf(index, pass);
  const onChange = (): void => console.log(index, pass);
  const field = {
    label,
    onChange,
    variant: pick(['outlined', 'filled', 'standard'], index),
    error: (index + pass) % 11 === 0,
  };
  const kind = controlKindOf(index);

  if (kind === 'text')
    return (
      <TextField key={index} {...field} value={index % 2 ? label : ''} helperText={index % 4 === 0 && 'Required'} />
    );
  if (kind === 'slider')
    return <Slider key={index} aria-label={label} value={(index + pass) % 100} onChange={onChange} />;
  if (kind === 'select') {
    return (
      <TextField key={index} {...field} select value={index % 5}>
        {range(5).map((option) => (
          <MenuItem key={option} value={option}>
            Option {option}
          </MenuItem>
        ))}
      </TextField>
    );
  }
  const Toggle = { checkbox: Checkbox, radio: Radio, switch: Switch }[kind];
  return (
    <FormControlLabel
      key={index}
      label={label}
      control={<Toggle checked={(index + pass) % 7 < 3} onChange={onChange} />}
    />
  );
}

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      <form>{range(300 * scale).map((index) => control(index, pass))}</form>
    </ThemeProvider>
  );
}
