import {
  Box,
  Checkbox,
  FormControl,
  FormControlLabel,
  FormGroup,
  FormLabel,
  Radio,
  RadioGroup,
  Rating,
  Slider,
  Switch,
} from '@lamella/material';
import { useId, type ReactElement } from 'react';
import { Demo } from '../Demo';

const MARKS = [0, 50, 100].map((value) => ({ value, label: `${value}%` }));

function States({ control: Control }: { control: typeof Checkbox | typeof Switch }): ReactElement {
  return (
    <FormGroup row>
      <FormControlLabel control={<Control />} label="Off" />
      <FormControlLabel control={<Control defaultChecked />} label="On" />
      <FormControlLabel control={<Control defaultChecked size="small" color="secondary" />} label="Small" />
      <FormControlLabel control={<Control />} disabled label="Off, disabled" />
      <FormControlLabel control={<Control defaultChecked />} disabled label="On, disabled" />
      <FormControlLabel control={<Control />} required labelPlacement="start" label="Label first" />
    </FormGroup>
  );
}

export function Choices(): ReactElement {
  const id = useId();
  return (
    <>
      <Demo title="Checkbox">
        <States control={Checkbox} />
        <FormControlLabel control={<Checkbox indeterminate />} label="Some" />
      </Demo>
      <Demo title="Switch">
        <States control={Switch} />
      </Demo>
      <Demo title="Radio">
        <FormControl>
          <FormLabel id={id}>Seat</FormLabel>
          <RadioGroup row aria-labelledby={id} defaultValue="window">
            <FormControlLabel value="window" control={<Radio />} label="Window" />
            <FormControlLabel value="aisle" control={<Radio />} label="Aisle" />
            <FormControlLabel value="table" control={<Radio size="small" />} label="Table" />
            <FormControlLabel value="berth" control={<Radio />} label="Berth" disabled />
          </RadioGroup>
        </FormControl>
      </Demo>
      <Demo title="Slider" columns={240}>
        {[
          <Slider aria-label="Volume" defaultValue={30} valueLabelDisplay="auto" />,
          <Slider
            getAriaLabel={(index) => (index ? 'Latest' : 'Earliest')}
            defaultValue={[20, 60]}
            valueLabelDisplay="on"
          />,
          <Slider aria-label="Charge" defaultValue={70} marks={MARKS} color="secondary" />,
          <Slider aria-label="Stops" defaultValue={2} max={6} marks size="small" />,
          <Slider aria-label="Left over" defaultValue={40} track="inverted" />,
          <Slider aria-label="Locked" defaultValue={40} disabled />,
          <Slider
            aria-label="Height"
            defaultValue={30}
            orientation="vertical"
            marks={MARKS}
            valueLabelDisplay="on"
            sx={{ height: 120, marginInlineStart: 6 }}
          />,
        ].map((slider, index) => (
          <Box key={index} sx={{ px: 3, pt: 4 }}>
            {slider}
          </Box>
        ))}
      </Demo>
      <Demo title="Rating">
        <Rating defaultValue={2} />
        <Rating defaultValue={3.5} precision={0.5} size="large" />
        <Rating value={4} readOnly size="small" />
        <Rating value={1} disabled />
      </Demo>
    </>
  );
}
