import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { RadioGroupContext, useRadio, useRadioGroup } from '.';

function Radio(options) {
  const { checked, getInputProps } = useRadio(options);
  return <input {...getInputProps({ 'aria-label': options.value, 'data-drawn': checked })} />;
}

function Group(options) {
  const { context, getRootProps } = useRadioGroup({ name: 'size', ...options });
  return (
    <form aria-label="Form">
      <div {...getRootProps()}>
        <RadioGroupContext.Provider value={context}>
          {[1, 2, 3].map((value) => (
            <Radio key={value} value={value} />
          ))}
        </RadioGroupContext.Provider>
      </div>
      <button type="reset" />
    </form>
  );
}

const radio = (name) => screen.getByRole('radio', { name });
const drawn = () => [...document.querySelectorAll('[data-drawn=true]')].map((input) => input.value);
const submitted = () => new FormData(screen.getByRole('form')).get('size');

describe('useRadioGroup', () => {
  it('moves with the arrow keys, and returns to its default on a reset', async () => {
    const onChange = vi.fn();
    render(<Group defaultValue={2} onChange={onChange} />);
    await userEvent.keyboard('{Tab}{ArrowDown}');
    expect([drawn(), submitted()]).toEqual([['3'], '3']);
    await userEvent.click(screen.getByRole('button'));
    expect([drawn(), submitted()]).toEqual([['2'], '2']);
    expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.anything(), '3');
  });

  it('stays as its parent has it, through a click and a reset', async () => {
    const { rerender } = render(<Group value={1} />);
    rerender(<Group value="2" />);
    await userEvent.click(radio('3'));
    await userEvent.click(screen.getByRole('button'));
    expect([drawn(), submitted()]).toEqual([['2'], '2']);
  });

  it('keeps its form invalid while required and empty', async () => {
    render(<Group required />);
    expect(screen.getByRole('radiogroup')).toBeRequired();
    expect(screen.getByRole('form')).toBeInvalid();
    await userEvent.click(radio('1'));
    expect(screen.getByRole('form')).toBeValid();
  });

  it('lets radios with no group uncheck each other', async () => {
    render([1, 2].map((value) => <Radio key={value} name="size" value={value} defaultChecked={value === 1} />));
    await userEvent.click(radio('2'));
    expect(drawn()).toEqual(['2']);
    await userEvent.click(radio('1'));
    expect(drawn()).toEqual(['1']);
  });
});
