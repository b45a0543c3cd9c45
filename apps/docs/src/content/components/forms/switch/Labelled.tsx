import FormControlLabel from '@lamella/material/FormControlLabel';
import FormGroup from '@lamella/material/FormGroup';
import Switch from '@lamella/material/Switch';
import type { ReactElement } from 'react';

export default function Labelled(): ReactElement {
  return (
    <FormGroup sx={{ gap: 1 }}>
      <FormControlLabel control={<Switch defaultChecked />} label="Subtitles" />
      <FormControlLabel control={<Switch color="secondary" defaultChecked />} label="Audio description" />
      <FormControlLabel control={<Switch />} label="Surround sound" disabled />
      <FormControlLabel control={<Switch size="small" sx={{ mx: 1.125 }} />} label="Play the next episode" />
    </FormGroup>
  );
}
