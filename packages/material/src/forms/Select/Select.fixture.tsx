import InputAdornment from '@lamella/material/InputAdornment';
import ListSubheader from '@lamella/material/ListSubheader';
import MenuItem from '@lamella/material/MenuItem';
import TextField from '@lamella/material/TextField';

const VARIANTS = ['outlined', 'filled', 'standard'];

const Cities = () =>
  ['Bergen', 'Oslo', 'Rome'].map((name) => (
    <MenuItem key={name} value={name}>
      {name}
    </MenuItem>
  ));

const City = (props) => (
  <TextField select label="City" sx={{ width: 200, m: 1 }} {...props}>
    <ListSubheader>Europe</ListSubheader>
    <Cities />
  </TextField>
);

export const Form = () => (
  <form>
    <City name="city" defaultValue="Oslo" />
    <button type="reset">Reset</button>
  </form>
);

const input = { endAdornment: <InputAdornment position="end">km</InputAdornment> };

export const Adorned = () => (
  <>
    {VARIANTS.map((variant) => (
      <City key={variant} variant={variant} slotProps={{ input }} />
    ))}
    <div dir="rtl">
      <City slotProps={{ input }} />
    </div>
    <TextField select label="Native" slotProps={{ input, select: { native: true } }}>
      <option>Oslo</option>
    </TextField>
  </>
);

export const LongLabels = () =>
  VARIANTS.map((variant) => (
    <City key={variant} variant={variant} label="The city in which you were born and raised" />
  ));
