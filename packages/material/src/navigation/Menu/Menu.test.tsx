import { describeConformance } from '@lamella/testing';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import Menu, { menuClasses as classes } from '.';
import Modal from '../../overlays/Modal';
import { createTheme, ThemeProvider } from '../../theme/styles';
import MenuCheckboxItem from '../MenuCheckboxItem';
import MenuItem from '../MenuItem';
import MenuList from '../MenuList';
import Submenu, { submenuClasses } from '../Submenu';

describeConformance(<Menu open anchorEl={() => document.body} />, {
  name: 'MuiMenu',
  classes,
  tag: 'div',
  parts: ['paper', 'list'],
  slots: ['root', 'paper', 'list', 'transition', 'backdrop'],
});
describeConformance(<Submenu label="More" />, {
  name: 'MuiSubmenu',
  classes: submenuClasses,
  tag: 'li',
  parts: ['indicator'],
  slots: ['indicator'],
  wrapper: MenuList,
});

async function open(children, props = {}, theme = {}) {
  const reasons = [];
  function App() {
    const [anchor, setAnchor] = useState(null);
    const onClose = (_event, reason) => {
      reasons.push(reason);
      setAnchor(null);
    };
    return (
      <>
        <button onClick={(event) => setAnchor(event.currentTarget)}>Open</button>
        <Menu anchorEl={anchor} open={Boolean(anchor)} onClose={onClose} transitionDuration={0} {...props}>
          {children}
        </Menu>
      </>
    );
  }
  render(
    <ThemeProvider theme={createTheme(theme)}>
      <App />
    </ThemeProvider>,
    { wrapper: StrictMode },
  );
  await userEvent.click(screen.getByText('Open'));
  return reasons;
}

const focused = () => document.activeElement.textContent;
const ITEMS = (
  <>
    <MenuItem>One</MenuItem>
    <MenuItem selected>Two</MenuItem>
  </>
);

describe('Menu', () => {
  it.each([
    [{}, 'Two'],
    [{ keepMounted: true }, 'Two'],
    [{ variant: 'menu' }, 'One'],
  ])('with %o opens at %s', async (props, item) => {
    await open(ITEMS, props);
    expect(focused()).toBe(item);
  });

  it.each([
    [{ disableAutoFocusItem: true }, classes.list],
    [{ autoFocus: false }, classes.paper],
  ])('with %o focuses %s', async (props, part) => {
    await open(ITEMS, props);
    expect(document.activeElement).toHaveClass(part);
  });

  it.each([
    ['{Tab}', 'tabKeyDown'],
    ['{Escape}', 'escapeKeyDown'],
  ])('closes on %s and gives the focus back', async (key, reason) => {
    const reasons = await open(ITEMS);
    await userEvent.keyboard(key);
    expect([reasons, focused()]).toEqual([[reason], 'Open']);
  });

  it('stays open when an item is chosen, unless that has closeOnClick', async () => {
    const reasons = await open([<MenuItem key="1" />, <MenuItem key="2" closeOnClick />]);
    await userEvent.keyboard('{Enter}');
    expect(reasons).toEqual([]);
    await userEvent.keyboard('{ArrowDown}{Enter}');
    expect(reasons).toEqual(['itemClick']);
  });

  it('works with a MenuList as its child', async () => {
    const reasons = await open(<MenuList>{ITEMS}</MenuList>);
    await userEvent.keyboard('{ArrowDown}');
    expect(focused()).toBe('One');
    await userEvent.tab();
    expect(reasons).toEqual(['tabKeyDown']);
  });

  it('leaves alone the keys of a modal that is rendered among its items', async () => {
    function Rename() {
      const [asking, setAsking] = useState(false);
      return (
        <>
          <MenuItem onClick={() => setAsking(true)}>Rename</MenuItem>
          <Modal open={asking}>
            <div>
              <button>OK</button>
            </div>
          </Modal>
        </>
      );
    }
    const reasons = await open(<Rename />);
    await userEvent.keyboard('{Enter}{Tab}r{ArrowDown}');
    expect([reasons, focused()]).toEqual([[], 'OK']);
  });

  it('takes the older props', async () => {
    await open(ITEMS, {
      MenuListProps: { 'aria-label': 'Numbers' },
      PopoverClasses: { paper: 'a' },
      classes: { paper: 'b' },
    });
    expect(screen.getByRole('menu', { name: 'Numbers' }).parentElement).toHaveClass('a', 'b', 'MuiPopover-paper');
  });
});

describe('Submenu', () => {
  const nested = (onClick = undefined) => (
    <Submenu label="Share">
      <MenuItem onClick={onClick}>Mail</MenuItem>
      <MenuCheckboxItem>Notify</MenuCheckboxItem>
    </Submenu>
  );

  it('closes alone on Escape', async () => {
    const reasons = await open(nested());
    await userEvent.keyboard('{ArrowRight}');
    expect(screen.getByRole('menu', { name: 'Share' })).toContainElement(document.activeElement as HTMLElement);
    await userEvent.keyboard('{Escape}');
    expect([reasons, focused(), screen.queryByText('Mail')]).toEqual([[], 'Share', null]);
  });

  it.each([
    ['{Enter}', 'itemClick', 1],
    ['{Tab}', 'tabKeyDown', 0],
  ])('closes every level on %s', async (key, reason, clicks) => {
    const onClick = vi.fn();
    const reasons = await open(nested(onClick));
    await userEvent.keyboard(`{Enter}${key}`);
    expect([reasons, focused()]).toEqual([[reason], 'Open']);
    expect(onClick).toHaveBeenCalledTimes(clicks);
  });

  it('stays open for a checkbox item', async () => {
    const reasons = await open(nested());
    await userEvent.click(screen.getByText('Share'));
    await userEvent.click(screen.getByText('Notify'));
    expect(screen.getByRole('menuitemcheckbox')).toBeChecked();
    expect(reasons).toEqual([]);
  });

  it('closes with a parent that stays mounted', async () => {
    const menu = (shown) => (
      <Menu open={shown} anchorEl={document.body} keepMounted disableRestoreFocus>
        {nested()}
      </Menu>
    );
    const { rerender } = render(menu(true));
    await userEvent.keyboard('{ArrowRight}');
    expect(focused()).toBe('Mail');
    rerender(menu(false));
    rerender(menu(true));
    await waitFor(() => expect([focused(), screen.queryByText('Mail')]).toEqual(['Share', null]));
  });

  it("follows the theme's direction, and its look for menus", async () => {
    const MuiMenu = { styleOverrides: { paper: { order: 3 } }, defaultProps: { slotProps: { list: { dense: true } } } };
    await open(nested(), {}, { direction: 'rtl', components: { MuiMenu } });
    await userEvent.keyboard('{ArrowLeft}');
    const list = screen.getByRole('menu', { name: 'Share' });
    expect(list).toHaveClass('MuiList-dense');
    expect(getComputedStyle(list.parentElement).order).toBe('3');
  });
});
