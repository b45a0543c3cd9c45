import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import ToggleButtonGroup, { toggleButtonGroupClasses as classes } from '.';
import ToggleButton, { toggleButtonClasses } from '../ToggleButton';

const Option = ({ value, ...props }) => (
  <ToggleButton value={value} {...props}>
    {value}
  </ToggleButton>
);
const options = (
  <>
    <Option value="a" />
    <Option value="b" />
    <Option value="c" />
  </>
);
const button = (name) => screen.getByRole('button', { name });

describeConformance(<ToggleButtonGroup>{options}</ToggleButtonGroup>, {
  name: 'MuiToggleButtonGroup',
  classes,
  tag: 'div',
  parts: ['grouped', 'firstButton', 'middleButton', 'lastButton'],
});

describe('ToggleButtonGroup', () => {
  it.each([
    [{ exclusive: true, value: 'a' }, 'b'],
    [{ exclusive: true, value: 'b' }, null],
    [{ value: ['a'] }, ['a', 'b']],
    [{ value: ['b', 'c'] }, ['c']],
    [{}, ['b']],
  ])('with %o, a click on b asks for %o', async (props, next) => {
    const onChange = vi.fn();
    render(
      <ToggleButtonGroup {...props} onChange={onChange}>
        {options}
      </ToggleButtonGroup>,
    );
    const before = button('b').getAttribute('aria-pressed');
    await userEvent.click(button('b'));
    expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.anything(), next);
    expect(button('b')).toHaveAttribute('aria-pressed', before);
  });

  it('takes a value after having none', () => {
    const { rerender } = render(<ToggleButtonGroup exclusive>{options}</ToggleButtonGroup>);
    rerender(
      <ToggleButtonGroup exclusive value="c">
        {options}
      </ToggleButtonGroup>,
    );
    expect(screen.getByRole('button', { pressed: true })).toBe(button('c'));
  });

  it('gives its props to buttons that have none of their own', () => {
    render(
      <ToggleButtonGroup size="small" color="primary" disabled>
        <Option value="a" />
        <Option value="b" size="large" disabled={false} />
      </ToggleButtonGroup>,
    );
    expect(button('a')).toBeDisabled();
    expect(button('a')).toHaveClass(toggleButtonClasses.sizeSmall, toggleButtonClasses.primary, classes.firstButton);
    expect(button('b')).toBeEnabled();
    expect(button('b')).toHaveClass(toggleButtonClasses.sizeLarge, classes.lastButton);
  });

  it('keeps and submits its own value when it has a default', async () => {
    render(
      <form aria-label="Form">
        <ToggleButtonGroup name="style" defaultValue={['a']}>
          {options}
        </ToggleButtonGroup>
      </form>,
    );
    await userEvent.click(button('c'));
    expect(new FormData(screen.getByRole('form')).getAll('style')).toEqual(['a', 'c']);
  });
});
