import { styled } from '@lamella/material/styles';
import TextareaAutosize from '@lamella/material/TextareaAutosize';
import type { ReactElement } from 'react';

const Entry = styled(TextareaAutosize)(({ theme }) =>
  theme.unstable_sx({
    boxSizing: 'border-box',
    width: '100%',
    maxWidth: 360,
    p: 1.5,
    border: 1,
    borderColor: 'text.disabled',
    borderRadius: 2,
    bgcolor: 'transparent',
    color: 'text.primary',
    typography: 'body1',
    resize: 'none',
  }),
);

export default function Logbook(): ReactElement {
  return (
    <Entry
      aria-label="Logbook entry"
      minRows={2}
      maxRows={8}
      defaultValue="06:40. Wind south-west, force 4. Left the mooring on the ebb."
    />
  );
}
