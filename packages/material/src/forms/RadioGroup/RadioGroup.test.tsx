import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useForm } from 'react-hook-form';
import { describe, expect, it } from 'vitest';
import RadioGroup, { radioGroupClasses as classes, useRadioGroup } from '.';
import FormControlLabel from '../FormControlLabel';
import Radio from '../Radio';

describeConformance(<RadioGroup />, { name: 'MuiRadioGroup', classes, tag: 'div' });

const options = (props) =>
  [...'abc'].map((value) => (
    <FormControlLabel key={value} label={value} value={value} control={<Radio {...props} />} />
  ));
const drawn = () => [...document.querySelectorAll('.Mui-checked input')].map((input) => input.value);

describe('RadioGroup', () => {
  it('shares its name and value through useRadioGroup', async () => {
    function Status() {
      const { name, value } = useRadioGroup();
      return <output>{`${name}=${value}`}</output>;
    }
    render(
      <RadioGroup name="letter" defaultValue="a">
        {options()}
        <Status />
      </RadioGroup>,
    );
    await userEvent.click(screen.getByText('b'));
    expect(screen.getByRole('status')).toHaveTextContent('letter=b');
    expect(drawn()).toEqual(['b']);
  });

  it.each([RadioGroup, 'div'])("follows react-hook-form's defaults and reset, in a group or not", async (Group) => {
    function Form() {
      const { register, reset } = useForm({ defaultValues: { letter: 'b' } });
      return (
        <form>
          <Group>{options(register('letter'))}</Group>
          <button type="button" onClick={() => reset({ letter: 'a' })}>
            First
          </button>
          <button type="button" onClick={() => reset({ letter: '' })}>
            None
          </button>
        </form>
      );
    }
    render(<Form />);
    expect(drawn()).toEqual(['b']);
    for (const [click, expected] of [
      ['c', ['c']],
      ['First', ['a']],
      ['None', []],
    ]) {
      await userEvent.click(screen.getByText(click));
      expect(drawn()).toEqual(expected);
      expect(screen.queryAllByRole('radio', { checked: true }).map((input) => input.value)).toEqual(expected);
    }
  });
});
