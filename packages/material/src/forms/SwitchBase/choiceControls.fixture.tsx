import ToggleButton from '../../buttons/ToggleButton';
import ToggleButtonGroup from '../../buttons/ToggleButtonGroup';
import Avatar from '../../data-display/Avatar';
import Checkbox from '../Checkbox';
import FormControlLabel from '../FormControlLabel';
import Radio from '../Radio';
import RadioGroup from '../RadioGroup';
import Switch from '../Switch';

export const Form = () => (
  <form onSubmit={(event) => event.preventDefault()}>
    <FormControlLabel label="Gift" control={<Checkbox name="gift" />} />
    <FormControlLabel label="Express" control={<Switch name="express" defaultChecked />} />
    <RadioGroup aria-label="Size" name="size" defaultValue="s">
      <FormControlLabel label="Small" value="s" control={<Radio />} />
      <FormControlLabel label="Medium" value="m" control={<Radio />} disabled />
      <FormControlLabel label="Large" value="l" control={<Radio />} />
    </RadioGroup>
    <ToggleButtonGroup aria-label="Wrap" name="wrap" defaultValue={null} exclusive required>
      <ToggleButton value="paper">Paper</ToggleButton>
      <ToggleButton value="box">Box</ToggleButton>
    </ToggleButtonGroup>
    <button type="reset">Reset</button>
    <button type="submit">Send</button>
    <FormControlLabel label="Fixed" control={<Checkbox readOnly />} />
    <FormControlLabel label="Some" control={<Checkbox indeterminate />} />
  </form>
);

export const Directions = () =>
  ['ltr', 'rtl'].map((dir) => (
    <div key={dir} dir={dir}>
      <Switch checked />
    </div>
  ));

export const BrokenAvatar = () => <Avatar alt="Team" src="data:image/png;base64,AAAA" />;
