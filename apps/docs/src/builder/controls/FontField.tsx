import { MenuItem, TextField } from '@lamella/material';
import { useState, type ReactElement } from 'react';
import { isFont } from '../design/choices';
import { FONTS } from '../design/design';

const OTHER = 'Another font';

interface FontFieldProps {
  label: string;
  value: string;
  onChange: (fontFamily: string) => void;
}

export function FontField({ label, value, onChange }: FontFieldProps): ReactElement {
  const [draft, setDraft] = useState<{ text: string; beside: string }>();
  const typed = draft?.beside === value ? draft.text : undefined;
  const isOther = typed !== undefined || !Object.values(FONTS).includes(value);
  const refused = Boolean(typed) && !isFont(typed);

  function choose(choice: string): void {
    setDraft(choice === OTHER ? { text: '', beside: value } : undefined);
    if (choice !== OTHER) onChange(choice);
  }

  function type(text: string): void {
    setDraft({ text, beside: isFont(text) ? text : value });
    if (isFont(text)) onChange(text);
  }

  return (
    <>
      <TextField
        select
        size="small"
        label={label}
        value={isOther ? OTHER : value}
        onChange={(event) => choose(event.target.value)}
      >
        {Object.entries(FONTS).map(([name, fontFamily]) => (
          <MenuItem key={name} value={fontFamily} style={{ fontFamily }}>
            {name}
          </MenuItem>
        ))}
        <MenuItem value={OTHER}>{OTHER}</MenuItem>
      </TextField>
      {isOther && (
        <TextField
          size="small"
          label={`${label}, by name`}
          placeholder="Inter, sans-serif"
          value={typed ?? value}
          error={refused}
          helperText={
            refused
              ? 'List names with commas, and close each quote.'
              : 'It shows here if it is installed. Your app must load it.'
          }
          onChange={(event) => type(event.target.value)}
        />
      )}
    </>
  );
}
