import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { SelectContext, useOption, useSelect, useSelectList } from '.';
import { changeForOption } from './selectState';

function Option({ children, ...option }) {
  return <li {...useOption(option).getOptionProps()}>{children}</li>;
}

function City(options) {
  const select = useSelect({ labelId: 'label', name: 'city', ...options });
  const { getListProps } = useSelectList(select);
  return (
    <form>
      <span id="label">City</span>
      <div {...select.getTriggerProps()}>
        {select.selectedOptions.map(({ label, value }) => (
          <span key={value}>{label};</span>
        ))}
      </div>
      <input {...select.getHiddenInputProps()} />
      <ul {...getListProps()}>
        <SelectContext.Provider value={select.context}>
          <Option value={1}>Bergen</Option>
          <Option value={2} disabled>
            Nice
          </Option>
          <Option value={3} label={<b>New Delhi</b>}>
            New Delhi
          </Option>
          <Option value={4}>New York</Option>
        </SelectContext.Provider>
      </ul>
      <button type="button">After</button>
    </form>
  );
}

const trigger = () => screen.getByRole('combobox', { name: 'City' });
const option = (name) => screen.getByRole('option', { name });
const form = () => document.querySelector('form');

describe('useSelect', () => {
  it('shows the label while closed, and follows the value', () => {
    const { rerender } = render(<City value={1} />);
    expect(trigger()).toHaveTextContent('Bergen;');
    rerender(<City value="3" />);
    expect(trigger().querySelector('b')).toHaveTextContent('New Delhi');
    expect(screen.queryByRole('listbox')).toBeNull();
  });

  it('is worked by keyboard, and gives each reason', async () => {
    const log = [];
    const onChange = (value, { reason }) => log.push([value, reason]);
    render(<City defaultValue={1} onChange={onChange} onOpenChange={(open, reason) => log.push([open, reason])} />);
    await userEvent.keyboard('{Tab} ');
    expect(option('Bergen')).toHaveFocus();
    expect(trigger()).toHaveAttribute('aria-controls', screen.getByRole('listbox').id);
    await userEvent.keyboard('{ArrowDown} {Enter}{Escape}');
    expect(trigger()).toHaveFocus();
    expect(log).toEqual([
      [true, 'triggerKeyDown'],
      [3, 'optionClick'],
      [false, 'optionClick'],
      [true, 'triggerKeyDown'],
      [false, 'escapeKeyDown'],
    ]);
  });

  it('chooses by typing while closed, spaces included', async () => {
    render(<City />);
    await userEvent.keyboard('{Tab}new y');
    expect(trigger()).toHaveTextContent('New York;');
    expect(trigger()).toHaveAttribute('aria-expanded', 'false');
  });

  it('closes on a second press, a press outside and Tab', async () => {
    const onOpenChange = vi.fn();
    render(<City onOpenChange={onOpenChange} />);
    for (const target of [trigger(), trigger(), trigger(), screen.getByRole('button'), trigger()])
      await userEvent.click(target);
    await userEvent.tab();
    const closings = onOpenChange.mock.calls.filter(([open]) => !open).map(([, reason]) => reason);
    expect(closings).toEqual(['triggerPress', 'outsidePress', 'tabKeyDown']);
  });

  it('toggles several values, and never a disabled one', async () => {
    render(<City multiple defaultValue={[4]} defaultOpen />);
    for (const name of ['Bergen', 'Nice', 'New York', 'New Delhi']) await userEvent.click(option(name));
    expect(trigger()).toHaveTextContent('Bergen;New Delhi;');
    expect(new FormData(form()).get('city')).toBe('1,3');
  });

  it('takes part in a form: required, autofill by value or label, and reset', () => {
    render(<City required />);
    expect(form().checkValidity()).toBe(false);
    for (const [text, sent] of [
      ['4', '4'],
      ['Bergen', '1'],
      ['Atlantis', '1'],
    ]) {
      fireEvent.change(form().elements.city, { target: { value: text } });
      expect(new FormData(form()).get('city')).toBe(sent);
    }
    expect(form().checkValidity()).toBe(true);
    act(() => form().reset());
    expect([trigger().textContent, new FormData(form()).get('city')]).toEqual(['', '']);
  });

  it.each(['disabled', 'readOnly'])('does nothing when %s', async (name) => {
    render(<City defaultValue={1} {...{ [name]: true }} />);
    await userEvent.click(trigger());
    await userEvent.keyboard('n{Enter}');
    expect(trigger()).toHaveTextContent('Bergen');
    expect(screen.queryByRole('listbox')).toBeNull();
  });

  it('holds exactly the values that were chosen an odd number of times', () => {
    const property = fc.property(fc.array(fc.nat(5)), (picks) => {
      const value = picks.reduce(
        (value, pick) => changeForOption({ multiple: true, value }, { value: pick }, 'optionClick').value,
        [],
      );
      const odd = [0, 1, 2, 3, 4, 5].filter((one) => picks.filter((pick) => pick === one).length % 2);
      expect([...value].sort()).toEqual(odd);
    });
    fc.assert(property, { seed: 4 });
  });
});
