import { captureConsole, describeConformance } from '@lamella/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import Select, { selectClasses as classes } from '.';
import ListItemButton from '../../data-display/ListItemButton';
import ListSubheader from '../../data-display/ListSubheader';
import MenuItem from '../../navigation/MenuItem';
import OutlinedInput from '../OutlinedInput';
import TextField from '../TextField';

const NAMES = { 1: 'Oslo', 2: 'Rome', 3: 'Lima' };
const items = [1, 2, 3].map((value) => (
  <MenuItem key={value} value={value}>
    {NAMES[value]}
  </MenuItem>
));

describeConformance(<Select value={1}>{items}</Select>, {
  name: 'MuiSelect',
  classes,
  tag: 'div',
  parts: ['select', 'icon', 'nativeInput'],
  component: false,
});

const combobox = () => screen.getByRole('combobox', { hidden: true });
const option = (name) => screen.getByRole('option', { name });
const hiddenInput = () => document.querySelector(`.${classes.nativeInput}`);
const isShrunk = () => document.querySelector('label').dataset.shrink === 'true';
const valuesSent = (onChange) => onChange.mock.calls.map(([event]) => event.target.value);

describe('Select', () => {
  it('opens on mouse down, and reports the name, the value and the child', () => {
    const [onChange, onClose, onBlur] = [vi.fn(), vi.fn(), vi.fn()];
    render(
      <Select name="city" defaultValue={1} {...{ onBlur, onChange, onClose }}>
        <ListSubheader>Cities</ListSubheader>
        {items}
      </Select>,
    );
    expect(document.querySelector('.MuiMenu-root')).toBeNull();
    fireEvent.mouseDown(combobox());
    fireEvent.click(screen.getByText('Cities'));
    expect(screen.getAllByRole('option').map(({ dataset }) => dataset.value)).toEqual(['1', '2', '3']);
    expect(option('Oslo')).toHaveFocus();
    fireEvent.click(option('Rome'));
    expect(onChange.mock.calls.map(([{ target }, { props }]) => [target, props.children])).toEqual([
      [{ name: 'city', value: 2 }, 'Rome'],
    ]);
    expect([onClose.mock.calls.length, onBlur.mock.calls.length]).toEqual([1, 0]);
    act(() => combobox().blur());
    expect(onBlur.mock.calls[0][0].target).toEqual({ name: 'city', value: 2 });
  });

  it('gives inputRef a handle', () => {
    const ref = createRef();
    render(<Select inputRef={ref} value={2} children={items} />);
    expect(ref.current).toEqual({ focus: expect.any(Function), node: hiddenInput(), value: 2 });
    act(() => ref.current.focus());
    expect(combobox()).toHaveFocus();
  });

  it('shows several labels, an empty option, or what renderValue returns', () => {
    const { rerender } = render(<Select multiple value={[3, 1]} children={items} />);
    expect(combobox()).toHaveTextContent('Oslo, Lima');
    rerender(<Select value="" displayEmpty children={<MenuItem value="">None</MenuItem>} />);
    expect(combobox()).toHaveTextContent('None');
    rerender(<Select value={2} renderValue={(value) => `#${value}`} children={items} />);
    expect(combobox()).toHaveTextContent('#2');
  });

  it('passes props to its field, its display and its Menu', () => {
    const ref = createRef();
    render(
      <Select
        open
        value={1}
        input={<OutlinedInput ref={ref} className="field" />}
        slotProps={{ input: { title: 'hidden' } }}
        SelectDisplayProps={{ title: 'display' }}
        MenuProps={{ PaperProps: { style: { maxHeight: 99 } }, slotProps: { list: () => ({ title: 'list' }) } }}
        children={items}
      />,
    );
    expect(ref.current).toHaveClass('field', classes.root);
    expect([hiddenInput(), combobox(), screen.getByRole('listbox')].map(({ title }) => title)).toEqual([
      'hidden',
      'display',
      'list',
    ]);
    expect(screen.getByRole('listbox').parentElement.style.maxHeight).toBe('99px');
  });

  it.each([false, true])(
    'chooses with Space, but not with the Space that opened it (multiple: %s)',
    async (multiple) => {
      const onChange = vi.fn();
      render(<Select multiple={multiple} onChange={onChange} children={items} />);
      await userEvent.keyboard('{Tab} ');
      expect(option('Oslo')).toHaveFocus();
      expect(onChange).not.toHaveBeenCalled();
      await userEvent.keyboard('{ArrowDown} ');
      expect(valuesSent(onChange)).toEqual([multiple ? [2] : 2]);
      expect(combobox()).toHaveAttribute('aria-expanded', String(multiple));
    },
  );

  it('has its label in server markup', () => {
    const html = renderToString(<TextField select label="City" value={2} children={<>{items}</>} />);
    expect(html).toContain('>Rome<');
    expect(html).toContain('data-shrink="true"');
  });
});

const All = () => items;
const ById = ({ value }) => <MenuItem value={value}>{NAMES[value]}</MenuItem>;
const Spreading = (props) => <MenuItem {...props} />;
const KeepingValue = ({ value: _value, ...props }) => <MenuItem {...props} />;
const each = (Item, labelled) =>
  [1, 2, 3].map((value) => <Item key={value} value={value} children={labelled && NAMES[value]} />);

describe.each([
  ['as they are', items],
  ['in a fragment', <>{items}</>],
  ['in one component', <All />],
  ['in components that make their labels', each(ById)],
  ['in components that pass their props on', each(Spreading, true)],
  ['in components that keep the value', each(KeepingValue, true)],
  ['that are no MenuItems', each(ListItemButton, true)],
])('options %s', (_kind, children) => {
  it('show their label before the list has opened, and can be chosen', async () => {
    const onChange = vi.fn();
    render(<Select defaultValue={2} onChange={onChange} children={children} />, { wrapper: StrictMode });
    expect(document.body).toHaveTextContent(/^Rome\W*$/);
    await userEvent.click(combobox());
    expect(screen.getByRole('option', { selected: true })).toHaveFocus();
    await userEvent.click(option('Lima'));
    expect(valuesSent(onChange)).toEqual([3]);
    expect(combobox()).toHaveTextContent('Lima');
  });

  it('can be chosen through the hidden input', () => {
    const seen = [];
    render(
      <Select
        value=""
        onChange={(event, child) => seen.push(event.target.value, child.props.value)}
        children={children}
      />,
    );
    fireEvent.change(hiddenInput(), { target: { value: 3 } });
    expect(seen).toEqual(['3', 3]);
  });

  it('can be chosen by typing', async () => {
    render(<Select children={children} />);
    await userEvent.keyboard('{Tab}r');
    expect(combobox()).toHaveTextContent('Rome');
  });

  it('give one warning for a value that is not among them', async () => {
    const messages = captureConsole();
    const { rerender } = render(<Select value={9} children={children} />, { wrapper: StrictMode });
    await userEvent.click(combobox());
    rerender(<Select value={9} children={children} />);
    expect(messages).toEqual([
      "Lamella: Select has the value 9, which is not among its options. Pass one of 1, 2, 3, or '' for none.",
    ]);
  });
});

describe('a wrapped option', () => {
  it('has a changed label shown', () => {
    const Flag = ({ src }) => <MenuItem value={1} children={<img alt="" src={src} />} />;
    const { rerender } = render(<Select value={1} children={<Flag src="a.png" />} />);
    rerender(<Select value={1} children={<Flag src="b.png" />} />);
    expect(combobox().firstChild).toHaveAttribute('src', 'b.png');
  });

  it('is not rendered while a direct child has the label', () => {
    const More = vi.fn(() => null);
    render(<Select value={1} children={[items, <More key="more" />]} />);
    expect(More).not.toHaveBeenCalled();
  });
});

describe('misuse', () => {
  it.each([
    [1, undefined, /Select changed from controlled to uncontrolled: its `value` became undefined. Either/],
    [undefined, 2, /Select changed from uncontrolled to controlled: its `value` became 2. Either/],
  ])('gives one warning when the value goes from %s to %s', (before, after, text) => {
    const messages = captureConsole();
    const { rerender } = render(<Select value={before} children={items} />);
    rerender(<Select value={after} children={items} />);
    rerender(<Select value={after} children={items} />);
    expect(messages).toEqual([expect.stringMatching(text)]);
  });

  it('keeps a multiple value that is no array, with a warning', () => {
    const messages = captureConsole();
    render(<Select multiple value={2} children={items} />);
    expect(combobox()).toHaveTextContent('Rome');
    expect(messages).toEqual([expect.stringContaining('its value is 2. Pass an array')]);
  });
});

describe('TextField with select', () => {
  it('is named, described and focused by its label', async () => {
    render(<TextField select required label="City" helperText="Hint" value={1} children={items} />);
    expect(combobox()).toHaveAccessibleName(/^City/);
    expect(combobox()).toHaveAccessibleDescription('Hint');
    expect(hiddenInput()).toBeRequired();
    await userEvent.click(document.querySelector('label'));
    expect(combobox()).toHaveFocus();
  });

  it('labels a native select', () => {
    render(<TextField select label="City" SelectProps={{ native: true }} children={<option>Oslo</option>} />);
    expect(screen.getByLabelText('City').localName).toBe('select');
  });

  it.each([
    [undefined, ''],
    [1, 'Oslo'],
  ])('follows a form reset to %s', (defaultValue, text) => {
    render(
      <form children={<TextField select label="City" name="city" defaultValue={defaultValue} children={items} />} />,
    );
    fireEvent.change(hiddenInput(), { target: { value: 2 } });
    expect([combobox().textContent, isShrunk()]).toEqual(['Rome', true]);
    act(() => document.querySelector('form').reset());
    expect([combobox().textContent.replace('\u200b', ''), isShrunk()]).toEqual([text, Boolean(text)]);
    expect(new FormData(document.querySelector('form')).get('city')).toBe(String(defaultValue ?? ''));
  });

  it("follows react-hook-form's register and reset", async () => {
    const methods = createRef();
    function Form() {
      const form = useForm({ defaultValues: { city: 1 } });
      return (
        <TextField
          select
          label="City"
          {...form.register('city')}
          inputRef={() => void (methods.current = form)}
          children={items}
        />
      );
    }
    render(<Form />);
    expect([combobox().textContent, isShrunk()]).toEqual(['Oslo', true]);
    await userEvent.click(combobox());
    await userEvent.click(option('Rome'));
    expect(methods.current.getValues()).toEqual({ city: 2 });
    act(() => methods.current.reset({ city: 3 }));
    expect(combobox()).toHaveTextContent('Lima');
  });
});
