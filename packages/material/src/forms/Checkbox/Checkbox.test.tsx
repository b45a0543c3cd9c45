import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import Checkbox, { checkboxClasses as classes } from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';
import FormControl from '../FormControl';
import FormControlLabel from '../FormControlLabel';
import FormLabel from '../FormLabel';

describeConformance(<Checkbox />, {
  name: 'MuiCheckbox',
  classes,
  tag: 'span',
  slots: ['root', 'input'],
});

const input = () => screen.getByRole('checkbox');

describe('Checkbox', () => {
  it('is one tab stop, which Space and its label toggle', async () => {
    const onChange = vi.fn();
    render(<FormControlLabel label="Agree" control={<Checkbox onChange={onChange} />} />);
    await userEvent.keyboard('{Tab} ');
    expect(input().parentElement).toHaveClass(classes.checked);
    expect(screen.getByTestId('CheckBoxIcon')).toBeInTheDocument();
    await userEvent.click(screen.getByText('Agree'));
    expect(onChange.mock.calls.map(([, checked]) => checked)).toEqual([true, false]);
    expect(screen.queryByRole('button')).toBeNull();
  });

  it('shows the indeterminate icon whether or not it is checked', () => {
    render(<Checkbox indeterminate checked />);
    expect(input()).toBePartiallyChecked();
    expect(input()).toHaveAttribute('data-indeterminate', 'true');
    expect(screen.getByTestId('IndeterminateCheckBoxIcon')).toBeInTheDocument();
  });

  it('gives its size to an icon that has none', () => {
    const Icon = ({ fontSize }) => <i>{fontSize}</i>;
    const { container } = render(
      <>
        <Checkbox size="small" icon={<Icon />} />
        <Checkbox size="small" icon={<Icon fontSize="large" />} />
      </>,
    );
    expect(container.textContent).toBe('smalllarge');
  });

  it('takes inputProps and inputRef together', () => {
    const ref = createRef();
    render(<Checkbox inputProps={{ 'aria-label': 'Agree' }} inputRef={ref} />);
    expect(ref.current).toBe(screen.getByRole('checkbox', { name: 'Agree' }));
  });

  it('is disabled by a FormControl, unless it says otherwise, and tells it of focus', async () => {
    const field = (disabled, props) => (
      <FormControl disabled={disabled}>
        <FormLabel>Terms</FormLabel>
        <Checkbox {...props} />
      </FormControl>
    );
    const { rerender } = render(field(true));
    expect(input()).toBeDisabled();
    expect(input().parentElement).toHaveClass(classes.disabled);
    rerender(field(true, { disabled: false }));
    expect(input()).toBeEnabled();
    rerender(field(false));
    await userEvent.tab();
    expect(screen.getByText('Terms')).toHaveClass('Mui-focused');
  });

  it.each([false, true])("follows the theme's disableRipple of %s for ButtonBase", async (disableRipple) => {
    const theme = createTheme({ components: { MuiButtonBase: { defaultProps: { disableRipple } } } });
    render(
      <ThemeProvider theme={theme}>
        <Checkbox />
      </ThemeProvider>,
    );
    await userEvent.click(input());
    expect(document.querySelectorAll('.MuiTouchRipple-root')).toHaveLength(disableRipple ? 0 : 1);
  });

  it("follows react-hook-form's defaults and reset", async () => {
    function Form() {
      const { register, reset } = useForm({ defaultValues: { agree: true } });
      return (
        <form>
          <Checkbox {...register('agree')} />
          <button type="button" onClick={() => reset({ agree: false })} />
        </form>
      );
    }
    render(<Form />);
    expect(input().parentElement).toHaveClass(classes.checked);
    await userEvent.click(screen.getByRole('button'));
    expect(input().parentElement).not.toHaveClass(classes.checked);
  });
});
