import { captureConsole } from '@lamella/testing';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  MenuContext,
  MenuRadioContext,
  useMenu,
  useMenuButton,
  useMenuCheckboxItem,
  useMenuItem,
  useMenuRadioGroup,
  useMenuRadioItem,
  useSubmenu,
} from '.';
import { isHeadingFor } from './hoverIntent';

function List({ popup, children }) {
  const { context, getListProps } = useMenu({ popup });
  return (
    <div {...getListProps()}>
      <MenuContext.Provider value={context}>{children}</MenuContext.Provider>
    </div>
  );
}

function Dropdown({ children, id = undefined, ...options }) {
  const { open, popup, getButtonProps } = useMenuButton(options);
  return (
    <>
      <button {...getButtonProps({ id })}>File</button>
      {open && <List popup={popup}>{children}</List>}
    </>
  );
}

function Item({ disabled = false, ...props }) {
  return <div {...useMenuItem({ disabled }).getItemProps(props)} />;
}

function Nested({ name, children, ...options }) {
  const { open, popup, getItemProps } = useSubmenu(options);
  return (
    <>
      <div {...getItemProps()}>{name}</div>
      {open && <List popup={popup}>{children}</List>}
    </>
  );
}

const Check = ({ children, ...options }) => <div {...useMenuCheckboxItem(options).getItemProps({ children })} />;
const Radio = ({ value }) => <div {...useMenuRadioItem({ value }).getItemProps()}>{value}</div>;

function Radios({ children, ...options }) {
  const { context, getGroupProps, getLabelProps } = useMenuRadioGroup(options);
  return (
    <div {...getGroupProps()}>
      <div {...getLabelProps()}>Size</div>
      <MenuRadioContext.Provider value={context}>{children}</MenuRadioContext.Provider>
    </div>
  );
}

function setUp(nested = {}, dropdown = {}) {
  const onOpenChange = vi.fn();
  const onChoose = vi.fn();
  render(
    <>
      <Dropdown onOpenChange={onOpenChange} {...dropdown}>
        <Item>New</Item>
        <Item disabled onClick={onChoose}>
          Open
        </Item>
        <Nested name="Share" {...nested}>
          <Item>Mail</Item>
          <Nested name="Social">
            <Item onClick={onChoose}>Post</Item>
          </Nested>
        </Nested>
        <Item>Quit</Item>
      </Dropdown>
      <button>After</button>
    </>,
    { wrapper: StrictMode },
  );
  return { onChoose, reasons: () => onOpenChange.mock.calls.map(([open, reason]) => `${open} ${reason}`) };
}

const focused = () => document.activeElement.textContent;
const menus = () => screen.queryAllByRole('menu').length;

async function press(keys) {
  await userEvent.keyboard(keys);
  return [focused(), menus()];
}

describe('a menu button', () => {
  it.each([
    ['{Enter}', 'New'],
    [' ', 'New'],
    ['{ArrowDown}', 'New'],
    ['{ArrowUp}', 'Quit'],
  ])('opens on "%s" at %s', async (key, item) => {
    setUp();
    expect(await press(`{Tab}${key}`)).toEqual([item, 1]);
  });

  it.each([undefined, 'mine'])('names its menu and points to it, with the id %s', async (id) => {
    setUp({}, { id });
    await userEvent.click(screen.getByRole('button', { name: 'File', expanded: false }));
    const menu = screen.getByRole('menu', { name: 'File' });
    expect(screen.getByRole('button', { expanded: true })).toHaveAttribute('aria-controls', menu.id);
  });

  it.each([
    ['{Escape}', 'escapeKeyDown'],
    ['{Enter}', 'itemClick'],
    [' ', 'itemClick'],
  ])('closes on "%s" and takes the focus back', async (key, reason) => {
    const { reasons } = setUp();
    expect(await press(`{Tab}{ArrowDown}${key}`)).toEqual(['File', 0]);
    expect(reasons()).toEqual(['true arrowKeyDown', `false ${reason}`]);
  });

  it.each([
    ['File', 'triggerClick'],
    ['After', 'outsidePress'],
  ])('closes on a click on %s', async (name, reason) => {
    const { reasons } = setUp({}, { defaultOpen: true });
    await userEvent.click(screen.getByRole('button', { name }));
    expect([focused(), menus(), reasons()]).toEqual([name, 0, [`false ${reason}`]]);
  });

  it('stays as its parent says', async () => {
    const { reasons } = setUp({}, { open: true });
    expect(await press('{Escape}')).toEqual(['New', 1]);
    expect(reasons()).toEqual(['false escapeKeyDown']);
  });

  it('neither runs a disabled item nor closes for it', async () => {
    const { onChoose } = setUp({}, { defaultOpen: true });
    await userEvent.click(screen.getByText('Open'));
    expect(await press('{Enter}')).toEqual(['Open', 1]);
    expect(onChoose).not.toHaveBeenCalled();
  });
});

describe('a submenu', () => {
  it.each([
    [false, '{ArrowRight}', '{ArrowLeft}'],
    [true, '{ArrowLeft}', '{ArrowRight}'],
  ])('with rtl=%s opens on %s and closes on %s', async (rtl, inward, outward) => {
    setUp({ rtl }, { defaultOpen: true });
    expect(await press(`{ArrowDown}${outward}`)).toEqual(['Share', 1]);
    expect(await press(inward)).toEqual(['Mail', 2]);
    expect(await press('{ArrowDown}{ArrowDown}')).toEqual(['Mail', 2]);
    expect(await press(outward)).toEqual(['Share', 1]);
  });

  it('closes one level for each Escape', async () => {
    setUp({}, { defaultOpen: true });
    expect(await press('s{Enter}s{ArrowRight}')).toEqual(['Post', 3]);
    expect(await press('{Escape}')).toEqual(['Social', 2]);
    expect(await press('{Escape}')).toEqual(['Share', 1]);
    expect(await press('{Escape}')).toEqual(['File', 0]);
  });

  it('keeps its items from the list that it is rendered in', async () => {
    setUp({}, { defaultOpen: true });
    await userEvent.hover(screen.getByText('Share'));
    await screen.findByText('Mail');
    expect(await press('{ArrowDown}')).toEqual(['Quit', 1]);
  });

  it('closes every level when an item is chosen', async () => {
    const { onChoose, reasons } = setUp({}, { defaultOpen: true });
    expect(await press('s{Enter}s{Enter}{Enter}')).toEqual(['File', 0]);
    expect(onChoose).toHaveBeenCalledOnce();
    expect(reasons()).toEqual(['false itemClick']);
  });

  it('opens under the mouse without taking the focus, and closes when it has moved on', async () => {
    const user = userEvent.setup();
    setUp({}, { defaultOpen: true });
    await user.hover(screen.getByText('Share'));
    await screen.findByText('Mail');
    expect(focused()).toBe('Share');
    expect(await press('{ArrowRight}')).toEqual(['Mail', 2]);
    await user.hover(screen.getByText('Open'));
    await waitFor(() => expect([focused(), menus()]).toEqual(['Share', 1]));
  });

  it('stays shut while disabled', async () => {
    setUp({ disabled: true }, { defaultOpen: true });
    await userEvent.click(screen.getByText('Share'));
    expect(await press('{ArrowRight}')).toEqual(['Share', 1]);
  });

  it.each([
    [{ x: 150, y: 60 }, true],
    [{ x: 199, y: 195 }, true],
    [{ x: 101, y: 60 }, false],
    [{ x: 60, y: 30 }, false],
    [{ x: 150, y: -30 }, false],
  ])('knows whether a mouse at %o is on its way', ({ x, y }, expected) => {
    expect(isHeadingFor({ left: 200, right: 400, top: 0, bottom: 200 }, { x: 100, y: 20 }, { x, y })).toBe(expected);
    expect(isHeadingFor({ left: -400, right: -200, top: 0, bottom: 200 }, { x: -100, y: 20 }, { x: -x, y })).toBe(
      expected,
    );
  });
});

describe('checkbox and radio items', () => {
  it('change and leave the menu open', async () => {
    const onChange = vi.fn();
    render(
      <Dropdown defaultOpen>
        <Check onChange={onChange}>Ruler</Check>
        <Radios defaultValue="S" onChange={onChange}>
          <Radio value="S" />
          <Radio value="L" />
        </Radios>
      </Dropdown>,
    );
    expect(await press(' {ArrowDown}{Enter}{ArrowDown}{Enter}')).toEqual(['L', 1]);
    expect(onChange.mock.calls.map(([, value]) => value)).toEqual([true, 'L']);
    expect(screen.getByRole('menuitemcheckbox')).toBeChecked();
    expect(screen.getByRole('group', { name: 'Size' })).toContainElement(
      screen.getByRole('menuitemradio', { name: 'L', checked: true }),
    );
  });

  it('warn of a radio item with no group', () => {
    const messages = captureConsole();
    render(<Radio value="S" />);
    expect(messages.join()).toContain('MenuRadioItem is in no radio group');
  });
});
