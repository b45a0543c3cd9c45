import FormControl from '@lamella/material/FormControl';
import FormControlLabel from '@lamella/material/FormControlLabel';
import FormLabel from '@lamella/material/FormLabel';
import Radio from '@lamella/material/Radio';
import RadioGroup from '@lamella/material/RadioGroup';
import { useId, type ReactElement } from 'react';

export default function Roast(): ReactElement {
  const labelId = useId();

  return (
    <FormControl>
      <FormLabel id={labelId}>Roast</FormLabel>
      <RadioGroup row aria-labelledby={labelId} defaultValue="medium">
        <FormControlLabel value="light" control={<Radio />} label="Light" />
        <FormControlLabel value="medium" control={<Radio />} label="Medium" />
        <FormControlLabel value="dark" control={<Radio />} label="Dark" />
      </RadioGroup>
    </FormControl>
  );
}
