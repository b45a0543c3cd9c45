import { describeConformance } from '@lamella/testing';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Profiler } from 'react';
import { useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import TextField, { textFieldClasses as classes } from '.';

describeConformance(<TextField label="City" helperText="Hint" />, {
  name: 'MuiTextField',
  classes,
  tag: 'div',
  slots: ['root', 'input', 'inputLabel', 'formHelperText'],
});

const input = () => screen.getByRole('textbox', { name: 'City' });
const isShrunk = () => document.querySelector('label').dataset.shrink === 'true';

describe('TextField', () => {
  it('names and describes its input', () => {
    render(<TextField label="City" helperText="Hint" error required />);
    expect(input()).toHaveAccessibleDescription('Hint');
    expect(input()).toBeRequired();
    expect(input()).toHaveAttribute('aria-invalid', 'true');
  });

  it('takes the deprecated props', () => {
    render(
      <TextField
        label="City"
        inputProps={{ maxLength: 3 }}
        InputProps={{ readOnly: true }}
        InputLabelProps={{ shrink: true }}
      />,
    );
    expect(input()).toHaveAttribute('maxlength', '3');
    expect(input()).toHaveAttribute('readonly');
    expect(isShrunk()).toBe(true);
  });

  it.each([
    {},
    { defaultValue: 'a' },
    { value: 'a' },
    { multiline: true },
    { slotProps: { input: { startAdornment: '$' } } },
  ])('mounts in one commit with %o', (props) => {
    const onRender = vi.fn();
    render(
      <Profiler id="field" onRender={onRender}>
        <TextField label="City" {...props} />
      </Profiler>,
    );
    expect(onRender).toHaveBeenCalledOnce();
  });

  it('renders nothing while text is added to an uncontrolled field', async () => {
    const onRender = vi.fn();
    render(
      <Profiler id="field" onRender={onRender}>
        <TextField label="City" />
      </Profiler>,
    );
    await userEvent.type(input(), 'Os');
    onRender.mockClear();
    await userEvent.keyboard('lo');
    expect(onRender).not.toHaveBeenCalled();
  });

  it.each([false, true])('follows react-hook-form, multiline: %s', async (multiline) => {
    let form;
    function App() {
      form = useForm({ defaultValues: { city: '' } });
      return (
        <form>
          <TextField label="City" multiline={multiline} {...form.register('city')} />
        </form>
      );
    }
    render(<App />);
    await act(async () => form.reset({ city: 'Oslo' }));
    expect([input().value, isShrunk()]).toEqual(['Oslo', true]);
    await act(async () => form.setValue('city', ''));
    expect(isShrunk()).toBe(false);
    await userEvent.type(input(), 'Rome');
    expect(form.getValues()).toEqual({ city: 'Rome' });
  });

  it.each([
    ['', 'a', false],
    ['a', '{Backspace}', true],
  ])('follows a native reset to "%s"', async (defaultValue, keys, shrunk) => {
    render(
      <form>
        <TextField label="City" defaultValue={defaultValue} />
        <button type="reset">Reset</button>
      </form>,
    );
    await userEvent.type(input(), keys);
    await userEvent.click(screen.getByRole('button'));
    expect([input().value, isShrunk()]).toEqual([defaultValue, shrunk]);
  });

  it('follows a controlled value, and an adornment that comes and goes', () => {
    const { rerender } = render(<TextField label="City" value="a" />);
    rerender(<TextField label="City" value="" />);
    expect(isShrunk()).toBe(false);
    rerender(<TextField label="City" value="" slotProps={{ input: { startAdornment: '$' } }} />);
    expect(isShrunk()).toBe(true);
  });
});
