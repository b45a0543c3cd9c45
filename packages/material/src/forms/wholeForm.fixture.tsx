import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import {
  Autocomplete,
  Button,
  Checkbox,
  FormControl,
  FormControlLabel,
  FormLabel,
  InputLabel,
  MenuItem,
  NativeSelect,
  NumberField,
  Radio,
  RadioGroup,
  Rating,
  Slider,
  Stack,
  Switch,
  TextField,
  ToggleButton,
  ToggleButtonGroup,
} from '..';

const items = (names) =>
  names.map((name) => (
    <MenuItem key={name} value={name}>
      {name}
    </MenuItem>
  ));

/** One of every control. `field` gives the props of a control with an input; `controlled` renders any other. */
function Fields({ field, controlled }) {
  return (
    <Stack spacing={2} sx={{ width: 300 }}>
      <TextField label="Name" {...field('name')} />
      <TextField label="Notes" variant="filled" multiline {...field('notes')} />
      {controlled('guests', 1, ({ onChange, ...props }) => (
        <NumberField
          label="Guests"
          variant="standard"
          onValueChange={(value, _reason, event) => onChange?.(event, value)}
          {...props}
        />
      ))}
      <TextField label="Room" select defaultValue="" {...field('room')}>
        {items(['single', 'double', 'suite'])}
      </TextField>
      <FormControl>
        <InputLabel htmlFor="floor" variant="standard">
          Floor
        </InputLabel>
        <NativeSelect defaultValue="low" inputProps={{ id: 'floor', ...field('floor') }}>
          <option>low</option>
          <option>high</option>
        </NativeSelect>
      </FormControl>
      {controlled('city', null, ({ name, ...props }) => (
        <Autocomplete
          options={['Bergen', 'Oslo']}
          renderInput={(params) => <TextField {...params} name={name} label="City" />}
          {...props}
        />
      ))}
      <FormControlLabel label="Breakfast" control={<Checkbox {...field('breakfast')} />} />
      <FormControlLabel label="Newsletter" control={<Switch {...field('newsletter')} />} />
      <FormControl>
        <FormLabel id="pay">Payment</FormLabel>
        {controlled('pay', 'card', (props) => (
          <RadioGroup row aria-labelledby="pay" {...props}>
            <FormControlLabel value="card" label="Card" control={<Radio />} />
            <FormControlLabel value="cash" label="Cash" control={<Radio />} />
          </RadioGroup>
        ))}
      </FormControl>
      {controlled('heat', 0, (props) => (
        <Slider aria-label="Heat" step={0.1} max={1} {...props} />
      ))}
      {controlled('stars', 2, (props) => (
        <Rating aria-label="Stars" {...props} />
      ))}
      {controlled('view', null, (props) => (
        <ToggleButtonGroup exclusive aria-label="View" {...props}>
          <ToggleButton value="sea">Sea</ToggleButton>
        </ToggleButtonGroup>
      ))}
      <Button type="submit">Book</Button>
    </Stack>
  );
}

const entriesOf = (form) => Object.fromEntries(new FormData(form));

export function Native() {
  const [sent, setSent] = useState();
  const submit = (event) => {
    event.preventDefault();
    setSent({ formData: entriesOf(event.target) });
  };
  return (
    <form onSubmit={submit}>
      <Fields
        field={(name) => ({ name })}
        controlled={(name, defaultValue, render) => render({ name, defaultValue })}
      />
      {sent && <pre>{JSON.stringify(sent)}</pre>}
    </form>
  );
}

export function HookForm() {
  const [sent, setSent] = useState();
  const { control, handleSubmit, register } = useForm();
  const controlled = (name, defaultValue, render) => (
    <Controller
      name={name}
      control={control}
      defaultValue={defaultValue}
      render={({ field }) => render({ name, value: field.value, onChange: (_event, value) => field.onChange(value) })}
    />
  );
  return (
    <form onSubmit={handleSubmit((values, event) => setSent({ values, formData: entriesOf(event.target) }))}>
      <Fields field={register} controlled={controlled} />
      {sent && <pre>{JSON.stringify(sent)}</pre>}
    </form>
  );
}
