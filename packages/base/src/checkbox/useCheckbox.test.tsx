import { captureConsole } from '@lamella/testing';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useCheckbox } from '.';
import { useSwitch } from '../switch';

const input = () => document.querySelector('input');
const state = () => [screen.getByTestId('drawn').textContent, new FormData(input().form).get('agree')];
const [ON, OFF] = [
  ['true', 'on'],
  ['false', null],
];

function Control({ useHook = useCheckbox, onClick, ...options }) {
  const { checked, getInputProps } = useHook({ name: 'agree', ...options });
  return (
    <form>
      <input {...getInputProps({ onClick })} />
      <span data-testid="drawn">{String(checked)}</span>
      <button type="reset" />
    </form>
  );
}

describe.each([
  ['checkbox', useCheckbox],
  ['switch', useSwitch],
])('a %s', (role, useHook) => {
  it('follows clicks, scripts and a reset', async () => {
    const onChange = vi.fn();
    render(<Control useHook={useHook} defaultChecked onChange={onChange} />, { wrapper: StrictMode });
    await userEvent.click(screen.getByRole(role));
    expect(state()).toEqual(OFF);
    await userEvent.click(screen.getByRole('button'));
    expect(state()).toEqual(ON);
    act(() => void (input().checked = false));
    expect(state()).toEqual(OFF);
    expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.anything(), false);
  });

  it('stays as its parent has it, through a click and a reset', async () => {
    const { rerender } = render(<Control useHook={useHook} checked={false} />);
    rerender(<Control useHook={useHook} checked />);
    await userEvent.click(input());
    await userEvent.click(screen.getByRole('button'));
    expect(state()).toEqual(ON);
  });

  it.each([{ readOnly: true }, { onClick: (event) => event.preventDefault() }])(
    'ignores a click, but not the next, after %o',
    async (props) => {
      const onChange = vi.fn();
      const { rerender } = render(<Control useHook={useHook} onChange={onChange} {...props} />);
      await userEvent.click(input());
      expect(state()).toEqual(OFF);
      rerender(<Control useHook={useHook} onChange={onChange} />);
      await userEvent.click(input());
      expect(state()).toEqual(ON);
      expect(onChange).toHaveBeenCalledOnce();
    },
  );

  it('keeps its form invalid while required and unchecked', async () => {
    render(<Control useHook={useHook} required />);
    expect(input().form).toBeInvalid();
    await userEvent.click(input());
    expect(input().form).toBeValid();
  });
});

describe('useCheckbox', () => {
  it('stays indeterminate until its parent says otherwise', async () => {
    const { rerender } = render(<Control indeterminate />);
    await userEvent.click(input());
    expect(input().indeterminate).toBe(true);
    rerender(<Control />);
    expect(input()).not.toBePartiallyChecked();
  });

  it('warns once when it becomes controlled, and draws what the input holds', () => {
    const messages = captureConsole();
    const { rerender } = render(<Control />);
    rerender(<Control checked />);
    expect(messages.filter((message) => message.startsWith('Lamella: Checkbox changed'))).toHaveLength(1);
    expect(state()).toEqual(ON);
  });
});
