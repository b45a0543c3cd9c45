import { captureConsole, describeConformance } from '@lamella/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createTheme, ThemeProvider } from '../../theme/styles';
import NumberField, { numberFieldClasses as classes } from '.';

describeConformance(<NumberField label="Count" />, {
  name: 'MuiNumberField',
  classes,
  tag: 'div',
  parts: ['steppers', 'increase', 'decrease'],
  slots: ['steppers', 'increase', 'decrease'],
});

const input = () => screen.getByRole('spinbutton');
const button = (name) => screen.getByRole('button', { name });
const submitted = () => [...new FormData(document.forms[0])];

function setUp(props) {
  const onValueChange = vi.fn();
  const app = (more) => (
    <form>
      <NumberField label="Count" name="count" onValueChange={onValueChange} {...props} {...more} />
    </form>
  );
  const { rerender } = render(app());
  return {
    changes: () => onValueChange.mock.calls.map((call) => call.slice(0, 2)),
    update: (more) => rerender(app(more)),
  };
}

afterEach(() => vi.useRealTimers());

describe('NumberField', () => {
  it('reads a pasted amount in its locale, and gives the form a plain number', async () => {
    const { changes } = setUp({ locale: 'de-DE', format: { style: 'currency', currency: 'EUR' } });
    await userEvent.tab();
    await userEvent.paste(' 1.234,5 ');
    await userEvent.tab();
    expect(input()).toHaveValue('1.234,50\u00a0€');
    expect(submitted()).toEqual([['count', '1234.5']]);
    expect(changes()).toEqual([[1234.5, 'input']]);
  });

  it('keeps text that is not a number, says so and blocks the form until it is mended', async () => {
    const { changes } = setUp({ helperText: 'Whole boxes' });
    await userEvent.type(input(), '1,5{Tab}');
    expect(input()).toHaveValue('1,5');
    expect(input()).toHaveAccessibleDescription('Enter a number.');
    expect(changes().at(-1)).toEqual([null, 'commit']);
    expect(submitted()).toEqual([['count', '']]);
    expect(document.forms[0].checkValidity()).toBe(false);
    await userEvent.type(input(), '00{Tab}');
    expect(input()).toBeValid();
    expect(input()).toHaveAccessibleDescription('Whole boxes');
    expect(submitted()).toEqual([['count', '1500']]);
  });

  it('lets typing pass through numbers out of range, and clamps at the end', async () => {
    const { changes } = setUp({ min: 10, max: 20 });
    await userEvent.type(input(), '150{Tab}');
    expect(changes()).toEqual([
      [15, 'input'],
      [20, 'commit'],
    ]);
    expect(button('Increase')).toBeDisabled();
  });

  it.each([
    ['{ArrowUp}{ArrowUp}{ArrowUp}', '0.3'],
    ['{PageDown}', '-1'],
    ['{Shift>}{ArrowUp}{/Shift}', '1'],
    ['{Home}', '-5'],
    ['{End}{ArrowUp}', '5'],
  ])('steps on %s to %s', async (keys, text) => {
    setUp({ defaultValue: 0, min: -5, max: 5, step: 0.1 });
    await userEvent.type(input(), keys);
    expect(input()).toHaveValue(text);
    expect(input()).toHaveAttribute('aria-valuenow', text);
  });

  it('steps once for a click, with or without a press before it', async () => {
    setUp({ defaultValue: 1 });
    await userEvent.click(button('Increase'));
    expect(input()).toHaveValue('2');
    expect(input()).toHaveFocus();
    fireEvent.click(button('Increase'));
    expect(input()).toHaveValue('3');
  });

  it('repeats while a stepper is held, and stops on release', () => {
    vi.useFakeTimers();
    setUp({ defaultValue: 0 });
    fireEvent.pointerDown(button('Decrease'));
    for (const wait of [400, 60, 60]) act(() => vi.advanceTimersByTime(wait));
    fireEvent.pointerUp(document.body);
    act(() => vi.advanceTimersByTime(1000));
    expect(input()).toHaveValue('-4');
  });

  it('follows its parent, over what is being typed', async () => {
    const { update } = setUp({ value: 1 });
    await userEvent.type(input(), '2{Tab}');
    expect(input()).toHaveValue('1');
    await userEvent.type(input(), 'x');
    update({ value: 7 });
    expect(input()).toHaveValue('7');
  });

  it('returns to its default with the form', async () => {
    setUp({ defaultValue: 3 });
    await userEvent.type(input(), 'x{Tab}');
    act(() => document.forms[0].reset());
    expect(input()).toHaveValue('3');
    expect(input()).toBeValid();
    expect(submitted()).toEqual([['count', '3']]);
  });

  it('does not step while read-only', async () => {
    setUp({ defaultValue: 3, readOnly: true });
    await userEvent.type(input(), '{ArrowUp}');
    await userEvent.click(button('Increase'));
    expect(input()).toHaveValue('3');
  });

  it("takes its texts, and TextField's look, from the theme, and keeps an adornment", () => {
    const components = {
      MuiTextField: { defaultProps: { variant: 'filled' } },
      MuiNumberField: { defaultProps: { increaseText: 'Mehr', locale: 'de' } },
    };
    render(
      <ThemeProvider theme={createTheme({ components })}>
        <NumberField value={0.5} slotProps={{ input: { endAdornment: 'kg' } }} />
      </ThemeProvider>,
    );
    expect(input()).toHaveValue('0,5');
    expect(button('Mehr').closest('.MuiFilledInput-root')).toHaveTextContent('kg');
  });

  it.each([
    [{ value: '5' }, 'got the string "5"'],
    [{ step: 0 }, 'above zero'],
    [{ min: 2, max: 1 }, 'Swap them'],
  ])('warns of %o', (props, text) => {
    const messages = captureConsole();
    setUp(props);
    expect(messages).toEqual([expect.stringContaining(text)]);
  });
});
