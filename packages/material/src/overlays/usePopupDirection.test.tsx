import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, it } from 'vitest';
import Autocomplete from '../forms/Autocomplete';
import Select from '../forms/Select';
import TextField from '../forms/TextField';
import MenuItem from '../navigation/MenuItem';
import { createTheme, ThemeProvider } from '../theme/styles';
import Dialog from './Dialog';

const FIELDS = {
  Select: (
    <Select value="a">
      <MenuItem value="a">A</MenuItem>
    </Select>
  ),
  Autocomplete: <Autocomplete options={['A']} renderInput={(params) => <TextField {...params} />} />,
};
const directionOf = (role) => screen.getByRole(role).closest('[dir]')?.dir;

it.each(
  Object.keys(FIELDS).flatMap((name) => [
    [name, 'rtl', 'ltr'],
    [name, 'ltr', 'rtl'],
  ]),
)('the list of %s is %s like its field, in a theme that is %s', async (name, dir, direction) => {
  render(
    <ThemeProvider theme={createTheme({ direction })}>
      <div dir={dir}>{FIELDS[name]}</div>
    </ThemeProvider>,
  );
  await userEvent.click(screen.getByRole('combobox'));
  expect(directionOf('listbox')).toBe(dir);
});

it.each([
  [{}, 'rtl'],
  [{ dir: 'ltr' }, 'ltr'],
])('a Dialog with %j in a right-to-left theme is %s', (props, dir) => {
  render(
    <ThemeProvider theme={createTheme({ direction: 'rtl' })}>
      <Dialog open aria-label="Note" {...props} />
    </ThemeProvider>,
  );
  expect(directionOf('dialog')).toBe(dir);
});
