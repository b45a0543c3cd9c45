import { captureConsole, describeConformance } from '@lamella/testing';
import { fireEvent, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { forwardRef, StrictMode } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import Autocomplete, { autocompleteClasses as classes } from '.';
import Chip from '../../data-display/Chip';
import Dialog from '../../overlays/Dialog';
import { createTheme, ThemeProvider } from '../../theme/styles';
import { unstable_ClassNameGenerator as ClassNameGenerator } from '../../utils/className';
import TextField from '../TextField';
import useAutocomplete from '../useAutocomplete';

const CITIES = ['Oslo', 'Lima', 'Lyon'];
const field = (params) => <TextField {...params} label="City" />;
const Cities = (props) => <Autocomplete options={CITIES} renderInput={field} {...props} />;
const numbered = (length) => Array.from({ length }, (_, index) => `Item ${index}`);
const input = () => screen.getByRole('combobox');
const active = () => document.getElementById(input().getAttribute('aria-activedescendant'));
const optionCount = () => document.querySelectorAll('[role="option"]').length;

describeConformance(
  <Autocomplete open multiple options={['Oslo']} value={['Oslo']} groupBy={() => 'Norway'} renderInput={field} />,
  {
    name: 'MuiAutocomplete',
    classes,
    tag: 'div',
    parts: [
      'inputRoot',
      'input',
      'tag',
      'endAdornment',
      'clearIndicator',
      'popupIndicator',
      'popper',
      'paper',
      'listbox',
      'option',
      'groupLabel',
      'groupUl',
    ],
    slots: ['chip', 'clearIndicator', 'popupIndicator', 'listbox', 'status'],
  },
);

describe('Autocomplete', () => {
  it('reports each change with its reason', async () => {
    const log = [];
    const note =
      (name) =>
      (_event, ...args) =>
        log.push([name, ...args.slice(0, 2)].join(' '));
    render(
      <Cities
        {...Object.fromEntries(
          ['Change', 'InputChange', 'Open', 'Close', 'HighlightChange'].map((name) => [`on${name}`, note(name)]),
        )}
      />,
    );
    await userEvent.keyboard('{Tab}y{ArrowDown}{Enter}x{Escape}{Tab}');
    await userEvent.click(screen.getByTitle('Clear'));
    expect(log).toEqual([
      'InputChange y input',
      'Open',
      'HighlightChange Lyon keyboard',
      'InputChange Lyon selectOption',
      'Change Lyon selectOption',
      'Close selectOption',
      'InputChange Lyonx input',
      'Open',
      'Close escape',
      'InputChange Lyon blur',
      'InputChange  clear',
      'Change  clear',
    ]);
  });

  it('filters nothing while closed, and renders nothing as the highlight moves', async () => {
    const filterOptions = vi.fn((options) => options);
    const renderOption = vi.fn(({ key, ...props }, option) => (
      <li key={key} {...props}>
        {option}
      </li>
    ));
    render(<Cities filterOptions={filterOptions} renderOption={renderOption} />);
    await userEvent.tab();
    expect(filterOptions).not.toHaveBeenCalled();
    await userEvent.keyboard('{ArrowDown}');
    renderOption.mockClear();
    await userEvent.keyboard('{ArrowDown}{ArrowDown}');
    expect(screen.getByRole('option', { name: 'Lima' })).toHaveClass('Mui-focused', 'Mui-focusVisible');
    await userEvent.hover(screen.getByRole('option', { name: 'Oslo' }));
    expect([...document.querySelectorAll('li.Mui-focused')]).toEqual([screen.getByRole('option', { name: 'Oslo' })]);
    expect(document.querySelector('li.Mui-focusVisible')).toBeNull();
    expect(renderOption).not.toHaveBeenCalled();
  });

  it('limits its tags while it has no focus, and removes one at a time', async () => {
    render(<Cities multiple limitTags={1} defaultValue={CITIES} />);
    expect(screen.getByText('+2')).toHaveClass(classes.tag);
    await userEvent.keyboard('{Tab}{ArrowLeft}{ArrowLeft}{Backspace}');
    expect([...document.querySelectorAll(`.${classes.tag}`)].map((tag) => tag.textContent)).toEqual(['Oslo', 'Lyon']);
  });

  it('shows a single value through renderValue', async () => {
    render(<Cities defaultValue="Oslo" renderValue={(city, getProps) => <Chip label={city} {...getProps()} />} />);
    expect(input()).toHaveValue('');
    await userEvent.click(screen.getByTestId('CancelIcon'));
    expect(screen.queryByText('Oslo')).toBeNull();
  });

  it.each([
    [{}, 'No options'],
    [{ loading: true, freeSolo: true }, 'Loading…'],
  ])('with %o and no option says "%s"', (props, text) => {
    render(<Cities open options={[]} {...props} />);
    expect(screen.getByText(text)).toBeVisible();
  });

  it('keeps the Escape that closes its list from a dialog', async () => {
    const onClose = vi.fn();
    render(
      <Dialog open onClose={onClose}>
        <Cities />
      </Dialog>,
    );
    await userEvent.click(input());
    await userEvent.keyboard('{Escape}');
    expect(onClose).not.toHaveBeenCalled();
    await userEvent.keyboard('{Escape}');
    expect(onClose).toHaveBeenCalledOnce();
  });

  it('lets onKeyDown cancel a key', async () => {
    render(<Cities onKeyDown={(event) => (event.defaultMuiPrevented = true)} />);
    await userEvent.keyboard('{Tab}{ArrowDown}');
    expect(screen.queryByRole('listbox')).toBeNull();
  });

  it('styles the deprecated replacements and passes them only DOM props', () => {
    const Plain = forwardRef((props, ref) => <section ref={ref} {...props} />);
    render(<Cities open PaperComponent={Plain} ListboxComponent={Plain} ListboxProps={{ title: 'mine' }} />);
    expect(screen.getByTitle('mine').localName).toBe('section');
    expect(screen.getByRole('listbox').parentElement).toHaveStyle({ overflow: 'auto' });
  });

  it.each([
    (params) => ({ InputProps: { ...params.InputProps, startAdornment: 'mine' } }),
    (params) => ({ slotProps: { ...params.slotProps, input: { ...params.slotProps.input, startAdornment: 'mine' } } }),
  ])('lets the field extend its params (%#)', (extend) => {
    render(<Cities open renderInput={(params) => <TextField {...params} {...extend(params)} />} />);
    expect(screen.getByText('mine')).toHaveClass(classes.inputRoot);
    expect(screen.getByRole('listbox')).toBeVisible();
  });

  it('warns once of a value that is not among the options', async () => {
    const messages = captureConsole();
    const { rerender } = render(<Cities value="Rome" options={[]} />, { wrapper: StrictMode });
    expect(messages).toEqual([]);
    rerender(<Cities value="Rome" />);
    await userEvent.click(input());
    rerender(<Cities value="Rome" options={[...CITIES]} />);
    expect(messages).toEqual([expect.stringMatching(/Autocomplete.*"Rome".*isOptionEqualToValue/)]);
  });

  it('takes an option that the filter made up, with no warning', async () => {
    render(<Cities filterOptions={(_options, { inputValue }) => [inputValue]} />, { wrapper: StrictMode });
    await userEvent.keyboard('{Tab}Rome{ArrowDown}{Enter}{Tab}');
    expect(input()).toHaveValue('Rome');
  });
});

describe('a long list', () => {
  it('shows its first options where nothing has a size, and no more of them when it is longer', () => {
    const { rerender } = render(<Cities open options={numbered(10_000)} />);
    const count = optionCount();
    expect(count).toBeLessThan(40);
    expect(screen.getByRole('option', { name: 'Item 0' })).toHaveAttribute('aria-setsize', '10000');
    rerender(<Cities open options={numbered(100_000)} />);
    expect(optionCount()).toBe(count);
  });

  it('follows the keyboard, and keeps the highlighted option mounted through a scroll', async () => {
    render(<Cities options={numbered(5000)} />, { wrapper: StrictMode });
    await userEvent.keyboard('{Tab}{ArrowDown}{End}{PageUp}');
    expect(active()).toHaveAttribute('aria-posinset', '4995');
    expect(screen.getByText('Item 4993')).toBeVisible();
    fireEvent.scroll(screen.getByRole('listbox'), { target: { scrollTop: 3600 } });
    expect(screen.getByText('Item 100')).toBeVisible();
    expect(active()).toHaveClass('Mui-focused');
    await userEvent.keyboard('{Enter}');
    expect(input()).toHaveValue('Item 4994');
  });

  it.each([
    ['at 1,000 options', { options: numbered(1000) }],
    ['with disableVirtualization', { options: numbered(1001), disableVirtualization: true }],
    ['in a custom listbox', { options: numbered(1001), slotProps: { listbox: { component: 'ol' } } }],
  ])('is rendered whole %s', (_when, props) => {
    render(<Cities open {...props} />);
    expect(document.querySelector('[role="listbox"]').childElementCount).toBe(props.options.length);
  });
});

describe('useAutocomplete', () => {
  it('gives groups and props in the shape of Material UI', () => {
    const { result } = renderHook(() =>
      useAutocomplete({ id: 'city', options: CITIES, multiple: true, open: true, groupBy: (city) => city[0] }),
    );
    expect(result.current.groupedOptions).toEqual([
      { key: 0, index: 0, group: 'O', options: ['Oslo'] },
      { key: 1, index: 1, group: 'L', options: ['Lima', 'Lyon'] },
    ]);
    expect(result.current.getOptionProps({ option: 'Lima', index: 1 })).toMatchObject({
      key: 'Lima',
      id: 'city-option-1',
    });
    expect(result.current.getTagProps({ index: 1 })).toEqual({
      key: 1,
      'data-tag-index': 1,
      tabIndex: -1,
      onDelete: expect.any(Function),
    });
  });
});

it('styles its field and options when the classes are renamed', () => {
  ClassNameGenerator.configure((name) => name.replace('Mui', 'App'));
  onTestFinished(ClassNameGenerator.reset);
  render(
    <ThemeProvider theme={createTheme()}>
      <Cities open />
    </ThemeProvider>,
  );
  expect(input()).toHaveClass('AppAutocomplete-input');
  expect(input()).toHaveStyle({ flexGrow: '1', textOverflow: 'ellipsis' });
  expect(screen.getByRole('option', { name: 'Oslo' })).toHaveStyle({ display: 'flex' });
});
