import { Box, InputAdornment, TextField } from '@lamella/material';
import { useState, type ReactElement } from 'react';
import { isColor } from '../design/choices';
import { hexOf } from '../design/colorOptions';

interface ColorFieldProps {
  label: string;
  value: string;
  /** Gets no colour when the field is left empty. */
  onChange: (color: string | undefined) => void;
}

const SWATCH = {
  width: 24,
  height: 24,
  p: 0,
  border: 1,
  borderColor: 'text.disabled',
  borderRadius: '50%',
  background: 'none',
  cursor: 'pointer',
  '&::-webkit-color-swatch-wrapper': { p: 0 },
  '&::-webkit-color-swatch': { border: 0, borderRadius: '50%' },
  '&::-moz-color-swatch': { border: 0, borderRadius: '50%' },
};

function colorIn(text: string): string | undefined {
  const color = text
    .trim()
    .toLowerCase()
    .replace(/^(?=[\da-f]+$)/, '#');
  return isColor(color) ? color : undefined;
}

/** A colour to pick or type. Text that is no colour stays in the field, and changes nothing. */
export function ColorField({ label, value, onChange }: ColorFieldProps): ReactElement {
  const [draft, setDraft] = useState<{ text: string; beside: string; refused?: boolean }>();
  const typed = draft?.beside === value ? draft : undefined;

  function type(text: string): void {
    const color = colorIn(text);
    // Three digits are also the start of six, so they wait until the field is left.
    const finished = color && !/^#.{3,4}$/.test(color) ? color : undefined;
    setDraft({ text, beside: finished ?? value });
    if (finished) onChange(finished);
  }

  function commit(): void {
    if (!typed) return;
    const color = colorIn(typed.text);
    if (!color && typed.text.trim()) return setDraft({ ...typed, refused: true });
    setDraft(undefined);
    if (color !== value) onChange(color);
  }

  const picker = (
    <InputAdornment position="start">
      <Box
        component="input"
        type="color"
        aria-label={`Pick: ${label}`}
        value={isColor(value) ? hexOf(value) : '#000000'}
        onChange={(event) => onChange(event.target.value)}
        sx={SWATCH}
      />
    </InputAdornment>
  );
  return (
    <TextField
      size="small"
      label={label}
      value={typed?.text ?? value}
      error={typed?.refused}
      helperText={typed?.refused && 'Write a colour as #0b6470, rgb() or hsl().'}
      onChange={(event) => type(event.target.value)}
      slotProps={{
        input: { startAdornment: picker, sx: { pl: 1 } },
        htmlInput: {
          spellCheck: false,
          autoComplete: 'off',
          style: { fontSize: '0.875rem', textOverflow: 'ellipsis', paddingInlineEnd: 6 },
          onBlur: commit,
          onKeyDown: ({ key }: { key: string }) => key === 'Enter' && commit(),
        },
      }}
    />
  );
}
