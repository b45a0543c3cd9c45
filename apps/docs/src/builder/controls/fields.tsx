import { MenuItem, Slider, Stack, TextField, Typography } from '@lamella/material';
import { useId, type ReactElement, type ReactNode } from 'react';
import { OPTIONS, RANGES, type Choices } from '../design/choices';

export type Choose = <Name extends keyof Choices>(name: Name, value: Choices[Name]) => void;

export function Group({ title, hint, children }: { title: string; hint?: string; children: ReactNode }): ReactElement {
  const id = useId();
  return (
    <Stack role="group" aria-labelledby={id} spacing={2}>
      <div>
        <Typography id={id} component="h3" sx={{ fontWeight: 500 }}>
          {title}
        </Typography>
        {hint && (
          <Typography variant="body2" color="textSecondary">
            {hint}
          </Typography>
        )}
      </div>
      {children}
    </Stack>
  );
}

interface OptionFieldProps {
  name: keyof typeof OPTIONS;
  label: string;
  value: string;
  choose: Choose;
}

export function OptionField({ name, label, value, choose }: OptionFieldProps): ReactElement {
  return (
    <TextField
      select
      size="small"
      label={label}
      value={value}
      onChange={(event) => choose(name, event.target.value as Choices[typeof name])}
    >
      {Object.entries(OPTIONS[name]).map(([option, text]) => (
        <MenuItem key={option} value={option}>
          {text}
        </MenuItem>
      ))}
    </TextField>
  );
}

interface RangeFieldProps {
  name: keyof typeof RANGES;
  label: string;
  /** A file may give any length, which is shown as it is. */
  value: unknown;
  unit?: string;
  choose: Choose;
}

export function RangeField({ name, label, value, unit = '', choose }: RangeFieldProps): ReactElement {
  const id = useId();
  const range = RANGES[name];
  const text = typeof value === 'number' ? `${value}${unit}` : String(value);
  const number = (parseFloat(text) || 0) * (text.endsWith('em') ? 16 : 1);
  return (
    <div>
      <Typography component="div" variant="body2" sx={{ display: 'flex', justifyContent: 'space-between', gap: 2 }}>
        <span id={id}>{label}</span>
        <span aria-hidden>{text}</span>
      </Typography>
      <Slider
        {...range}
        size="small"
        aria-labelledby={id}
        aria-valuetext={text}
        value={Math.min(range.max, Math.max(range.min, number))}
        onChange={(_, next) => choose(name, next)}
      />
    </div>
  );
}
