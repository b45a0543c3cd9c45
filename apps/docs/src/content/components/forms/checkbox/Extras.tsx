import Checkbox from '@lamella/material/Checkbox';
import FormControl from '@lamella/material/FormControl';
import FormControlLabel from '@lamella/material/FormControlLabel';
import FormGroup from '@lamella/material/FormGroup';
import FormHelperText from '@lamella/material/FormHelperText';
import FormLabel from '@lamella/material/FormLabel';
import type { ReactElement } from 'react';

export default function Extras(): ReactElement {
  return (
    <FormControl component="fieldset" variant="standard">
      <FormLabel component="legend">Add to your hire</FormLabel>
      <FormGroup>
        <FormControlLabel control={<Checkbox name="helmet" defaultChecked />} label="Helmet" />
        <FormControlLabel control={<Checkbox name="panniers" />} label="Panniers" />
        <FormControlLabel control={<Checkbox name="trailer" />} label="Trailer (none left)" disabled />
      </FormGroup>
      <FormHelperText>A lock and lights come with every bicycle.</FormHelperText>
    </FormControl>
  );
}
