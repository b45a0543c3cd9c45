import { captureConsole } from '@lamella/testing';
import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useAutocomplete } from '.';

const CITIES = ['Oslo', 'Lima', 'Lyon'];

function Cities({ onSubmit, dir, ...options }) {
  const box = useAutocomplete({ options: CITIES, name: 'city', ...options });
  return (
    <form aria-label="Trip" onSubmit={(event) => (event.preventDefault(), onSubmit?.())}>
      <label {...box.getLabelProps()}>City</label>
      <div {...box.getRootProps({ style: { direction: dir } })}>
        {options.multiple &&
          box.value.map((city, index) => (
            <span key={city} {...box.getTagProps(index)}>
              {city}
            </span>
          ))}
        <input {...box.getInputProps()} />
      </div>
      {box.options.length > 0 && (
        <ul {...box.getListboxProps()}>
          {box.options.map((option, index) => {
            const { key, ...props } = box.getOptionProps(index);
            return (
              <li key={key} {...props}>
                {box.getOptionLabel(option)}
              </li>
            );
          })}
        </ul>
      )}
      {box.getHiddenInputs().map((props) => (
        <input key={props.value} {...props} />
      ))}
      <button type="reset">Reset</button>
      <button>Send</button>
    </form>
  );
}

const input = () => screen.getByRole('combobox');
const active = () => document.getElementById(input().getAttribute('aria-activedescendant'));
const submitted = () => new FormData(screen.getByRole('form')).getAll('city');

describe('useAutocomplete', () => {
  it('filters, highlights and chooses by keyboard', async () => {
    render(<Cities />, { wrapper: StrictMode });
    await userEvent.keyboard('{Tab}o{ArrowUp}');
    expect(screen.getAllByRole('option')).toHaveLength(2);
    expect(input()).toHaveAttribute('aria-controls', screen.getByRole('listbox', { name: 'City' }).id);
    expect(active()).toHaveTextContent('Lyon');
    expect([...document.querySelectorAll('[data-highlighted="keyboard"]')]).toEqual([active()]);
    await userEvent.keyboard('{Enter}');
    expect(input()).toHaveValue('Lyon');
    expect(input()).toHaveAttribute('aria-expanded', 'false');
    expect(input()).not.toHaveAttribute('aria-activedescendant');
    expect(submitted()).toEqual(['Lyon']);
  });

  it('returns to its default when the form is reset', async () => {
    render(<Cities defaultValue="Oslo" />);
    await userEvent.click(input());
    await userEvent.click(screen.getByRole('option', { name: 'Lima' }));
    await userEvent.click(screen.getByRole('button', { name: 'Reset' }));
    expect(input()).toHaveValue('Oslo');
    expect(submitted()).toEqual(['Oslo']);
  });

  it('is valid when required once it has a tag', async () => {
    render(<Cities multiple required />);
    expect(input()).toBeInvalid();
    await userEvent.keyboard('{Tab}os{ArrowDown}{Enter}li{ArrowDown}{Enter}');
    expect(input()).toBeValid();
    expect(submitted()).toEqual(['Oslo', 'Lima']);
  });

  it.each([
    ['ltr', '{ArrowLeft}'],
    ['rtl', '{ArrowRight}'],
  ])('reaches and removes tags in %s', async (dir, back) => {
    render(<Cities multiple defaultValue={CITIES} dir={dir} />);
    await userEvent.keyboard(`{Tab}${back}${back}`);
    expect(screen.getByText('Lima')).toHaveFocus();
    await userEvent.keyboard('{Delete}{Backspace}');
    expect(input()).toHaveFocus();
    expect(submitted()).toEqual(['Oslo']);
  });

  it.each([{ isComposing: true }, { keyCode: 229 }])('chooses and submits nothing on Enter with %o', async (mark) => {
    const onChange = vi.fn();
    render(<Cities freeSolo onChange={onChange} />);
    await userEvent.keyboard('{Tab}l{ArrowDown}');
    expect(fireEvent.keyDown(input(), { key: 'Enter', ...mark })).toBe(false);
    expect(onChange).not.toHaveBeenCalled();
  });

  it('submits free text only after its composition has ended', async () => {
    const onSubmit = vi.fn();
    render(<Cities freeSolo onSubmit={onSubmit} />);
    await userEvent.keyboard('{Tab}x');
    fireEvent.compositionStart(input());
    await userEvent.keyboard('{Enter}');
    expect(onSubmit).not.toHaveBeenCalled();
    fireEvent.compositionEnd(input());
    await userEvent.keyboard('{Enter}');
    expect(onSubmit).toHaveBeenCalledOnce();
    expect(submitted()).toEqual(['x']);
  });

  it.each([
    ['array', () => ({ multiple: true, value: ['Oslo'] })],
    ['object', () => ({ value: { label: 'Oslo' }, isOptionEqualToValue: (option, value) => option === value.label })],
  ])('keeps typed text when a render rebuilds the same %s', async (_kind, props) => {
    const { rerender } = render(<Cities {...props()} />);
    await userEvent.tripleClick(input());
    await userEvent.keyboard('li');
    rerender(<Cities {...props()} />);
    expect(input()).toHaveValue('li');
  });

  it('keeps the label of a mapped value that a search takes out of the options', async () => {
    const props = { getOptionValue: (option) => option.id, onChange: vi.fn() };
    const oslo = { id: 7, label: 'Oslo' };
    const { rerender } = render(<Cities {...props} options={[oslo]} />);
    await userEvent.keyboard('{Tab}o{ArrowDown}{Enter}{Tab}');
    expect(props.onChange).toHaveBeenCalledWith(expect.anything(), 7, 'selectOption', { option: oslo });
    rerender(<Cities {...props} options={[{ id: 8, label: 'Lima' }]} />);
    expect(input()).toHaveValue('Oslo');
    expect(submitted()).toEqual(['7']);
  });

  it.each([
    [{ multiple: false, getOptionLabel: () => undefined, defaultValue: 'Oslo' }, /getOptionLabel/],
    [{ open: true, options: ['a1', 'b', 'a2'], groupBy: (option) => option[0] }, /group "a" more than once/],
  ])('warns of %o', (props, text) => {
    const messages = captureConsole();
    render(<Cities {...props} />);
    expect(messages).toEqual([expect.stringMatching(text)]);
  });
});
