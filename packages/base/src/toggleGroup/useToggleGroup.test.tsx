import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it } from 'vitest';
import { ToggleGroupContext, useToggle, useToggleGroup } from '.';

const Toggle = (options) => <button {...useToggle(options).getRootProps({ type: 'button' })}>{options.value}</button>;

function Group(options) {
  const { context, getRootProps, inputs } = useToggleGroup({ name: 'style', ...options });
  return (
    <form aria-label="Form">
      <div {...getRootProps()}>
        <ToggleGroupContext.Provider value={context}>
          <Toggle value="a" />
          <Toggle value="b" />
        </ToggleGroupContext.Provider>
        {inputs}
      </div>
      <button type="reset">Reset</button>
    </form>
  );
}

const submitted = () => new FormData(screen.getByRole('form')).getAll('style');

describe('useToggleGroup', () => {
  it.each([
    [{ defaultValue: ['a'] }, ['a', 'b']],
    [{ defaultValue: 'a', exclusive: true }, ['b']],
  ])('with %o, submits %o after a press, and its default after a reset', async (options, expected) => {
    render(<Group {...options} />);
    await userEvent.keyboard('{Tab}{Tab} ');
    expect(submitted()).toEqual(expected);
    expect(screen.getAllByRole('button', { pressed: true }).map((button) => button.textContent)).toEqual(expected);
    await userEvent.click(screen.getByText('Reset'));
    expect(submitted()).toEqual(['a']);
  });

  it('keeps its form invalid while required and empty', async () => {
    render(<Group required />);
    expect(screen.getByRole('form')).toBeInvalid();
    await userEvent.click(screen.getByText('a'));
    expect(screen.getByRole('form')).toBeValid();
  });

  it('disables its buttons and submits nothing while disabled', () => {
    render(<Group disabled defaultValue={['a']} />);
    expect(screen.getByText('a')).toBeDisabled();
    expect(submitted()).toEqual([]);
  });

  it('lets a toggle with no group keep its own state', async () => {
    render(<Toggle defaultPressed />);
    await userEvent.click(screen.getByRole('button', { pressed: true }));
    expect(screen.getByRole('button')).toHaveAttribute('aria-pressed', 'false');
  });
});
