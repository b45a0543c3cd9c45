import PlaceIcon from '@lamella/icons/Place';
import PlaceOutlinedIcon from '@lamella/icons/PlaceOutlined';
import FormControl, { useFormControl } from '@lamella/material/FormControl';
import InputLabel from '@lamella/material/InputLabel';
import OutlinedInput from '@lamella/material/OutlinedInput';
import { useId, type ReactElement } from 'react';

function Pin(): ReactElement {
  const field = useFormControl();
  const color = field?.focused ? 'primary' : 'action';
  return field?.filled ? <PlaceIcon color={color} /> : <PlaceOutlinedIcon color={color} />;
}

export default function OwnPart(): ReactElement {
  const id = useId();

  return (
    <FormControl>
      <InputLabel htmlFor={id}>Meeting point</InputLabel>
      <OutlinedInput id={id} label="Meeting point" endAdornment={<Pin />} />
    </FormControl>
  );
}
