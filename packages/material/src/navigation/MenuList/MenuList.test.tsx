import { describeConformance } from '@lamella/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Profiler, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import MenuList from '.';
import Divider from '../../data-display/Divider';
import { listClasses } from '../../data-display/List';
import ListItem from '../../data-display/ListItem';
import ListItemButton from '../../data-display/ListItemButton';
import ListSubheader from '../../data-display/ListSubheader';
import MenuItem, { menuItemClasses } from '../MenuItem';
import { MenuOptionContext } from '../MenuItem/MenuOptionContext';

describeConformance(<MenuList />, { name: 'MuiMenuList', classes: listClasses, tag: 'ul' });
describeConformance(<MenuItem />, { name: 'MuiMenuItem', classes: menuItemClasses, tag: 'li' });

const focused = () => document.activeElement.textContent;
const tabIndexes = () => screen.getAllByRole('menuitem').map((item) => item.tabIndex);

async function visit(...keys) {
  const visited = [];
  for (const key of keys) {
    await userEvent.keyboard(key);
    visited.push(focused());
  }
  return visited;
}

const Fruit = (props) => (
  <MenuList autoFocusItem {...props}>
    <ListSubheader>Fruit</ListSubheader>
    <MenuItem disabled>Apple</MenuItem>
    <MenuItem>Banana</MenuItem>
    <Divider />
    <MenuItem selected={props.id === 'selected'}>Blood orange</MenuItem>
    <MenuItem>Blood plum</MenuItem>
  </MenuList>
);

describe('MenuList', () => {
  it.each([
    [{}, 'Banana', [-1, 0, -1, -1]],
    [{ id: 'selected' }, 'Blood orange', [-1, -1, 0, -1]],
    [{ id: 'selected', variant: 'menu' }, 'Banana', [-1, -1, -1, -1]],
  ])('with %o starts at %s', (props, item, indexes) => {
    render(<Fruit {...props} />);
    expect([focused(), tabIndexes()]).toEqual([item, indexes]);
  });

  it('focuses itself with autoFocus, and is entered from either end', async () => {
    render(<Fruit autoFocus autoFocusItem={false} />);
    expect(screen.getByRole('menu')).toHaveFocus();
    expect(screen.getByRole('menu').tabIndex).toBe(0);
    expect(await visit('{ArrowUp}')).toEqual(['Blood plum']);
  });

  it('takes the focus only once autoFocusItem turns true', () => {
    const { rerender } = render(<Fruit autoFocusItem={false} />);
    expect(document.body).toHaveFocus();
    rerender(<Fruit />);
    expect(focused()).toBe('Banana');
  });

  it.each([
    [{}, ['Blood plum', 'Banana', 'Blood orange', 'Blood plum', 'Banana']],
    [{ disableListWrap: true }, ['Banana', 'Blood orange', 'Blood plum', 'Blood plum', 'Banana']],
    [{ disabledItemsFocusable: true }, ['Apple', 'Banana', 'Blood orange', 'Blood plum', 'Apple']],
  ])('moves with %o', async (props, expected) => {
    render(<Fruit {...props} />);
    expect(await visit('{ArrowUp}', '{ArrowDown}', '{ArrowDown}', '{End}', '{Home}')).toEqual(expected);
  });

  it('types across a space without choosing, and starts afresh after a pause', () => {
    vi.useFakeTimers();
    const onClick = vi.fn();
    render(<Fruit onClick={onClick} />);
    const type = (text) => {
      for (const key of text) {
        fireEvent.keyDown(document.activeElement, { key });
        fireEvent.keyUp(document.activeElement, { key });
      }
      return focused();
    };
    expect(type('blood p')).toBe('Blood plum');
    expect(onClick).not.toHaveBeenCalled();
    vi.advanceTimersByTime(501);
    expect(type('ba ')).toBe('Banana');
    expect(onClick).toHaveBeenCalledOnce();
    vi.useRealTimers();
  });

  it('reaches items in fragments and wrappers, plain ones, and ListItemButtons', async () => {
    const Wrapped = () => <MenuItem>wrapped</MenuItem>;
    render(
      <MenuList autoFocusItem component="div">
        <>
          <Wrapped />
        </>
        <div>
          <div role="menuitem" tabIndex={-1}>
            plain
          </div>
          <MenuItem hidden>hidden</MenuItem>
        </div>
        <ListItemButton selected>button</ListItemButton>
        <ListItem>
          <ListItemButton>row</ListItemButton>
        </ListItem>
      </MenuList>,
    );
    expect(focused()).toBe('button');
    expect(await visit('{ArrowDown}', '{ArrowDown}', '{ArrowDown}', '{ArrowDown}', 'w')).toEqual([
      'row',
      'wrapped',
      'plain',
      'button',
      'wrapped',
    ]);
  });

  it('goes to items that a wrapper loads late, but then stays with the user', async () => {
    let load;
    function Late() {
      const [names, setNames] = useState([]);
      load = setNames;
      return names.map((name) => <MenuItem key={name}>{name}</MenuItem>);
    }
    render(
      <MenuList autoFocusItem>
        <Late />
      </MenuList>,
    );
    expect(screen.getByRole('menu')).toHaveFocus();
    act(() => load(['b', 'c']));
    expect([focused(), tabIndexes()]).toEqual(['b', [0, -1]]);
    act(() => load(['a', 'b', 'c']));
    expect([focused(), tabIndexes()]).toEqual(['b', [0, -1, -1]]);
  });

  it('leaves the focus and the letters to a field inside it', async () => {
    render(
      <MenuList autoFocusItem>
        <li>
          <input autoFocus />
        </li>
        <MenuItem>a</MenuItem>
      </MenuList>,
    );
    await userEvent.keyboard('a a{Home}b');
    expect(screen.getByRole('textbox')).toHaveValue('ba a');
    expect(await visit('{ArrowDown}')).toEqual(['a']);
  });

  it('renders at most two of 500 items as the highlight moves', async () => {
    const rendered = new Set();
    render(
      <MenuList autoFocusItem>
        {Array.from({ length: 500 }, (_, index) => (
          <Profiler key={index} id={String(index)} onRender={(id) => rendered.add(id)}>
            <MenuItem>{index}</MenuItem>
          </Profiler>
        ))}
      </MenuList>,
    );
    expect(rendered.size).toBe(500);
    rendered.clear();
    expect(await visit('{End}')).toEqual(['499']);
    expect([...rendered].filter((id) => id !== '0' && id !== '499')).toEqual([]);
  });
});

describe('MenuItem', () => {
  it('steps to a neighbour without looking at the other items', async () => {
    render(<Fruit id="selected" />);
    const looks = vi.spyOn(screen.getByText('Banana'), 'nextElementSibling', 'get');
    expect(await visit('{ArrowDown}', '{ArrowUp}')).toEqual(['Blood plum', 'Blood orange']);
    expect(looks).not.toHaveBeenCalled();
    expect(await visit('{ArrowUp}')).toEqual(['Banana']);
  });

  it('moves the tab stop when an item changes without a render of the list', async () => {
    function Toggled() {
      const [selected, setSelected] = useState(false);
      return (
        <MenuItem selected={selected} onClick={() => setSelected(!selected)}>
          two
        </MenuItem>
      );
    }
    render(
      <MenuList>
        <MenuItem>one</MenuItem>
        <Toggled />
      </MenuList>,
    );
    await userEvent.click(screen.getByText('two'));
    expect(tabIndexes()).toEqual([-1, 0]);
    await userEvent.click(screen.getByText('two'));
    expect(tabIndexes()).toEqual([0, -1]);
  });

  it('keeps a role and a tab index of its own', () => {
    render(
      <MenuList>
        <MenuItem role="option" tabIndex={2} />
      </MenuList>,
    );
    expect(screen.getByRole('option').tabIndex).toBe(2);
  });

  it('clicks once for Enter and once for Space', async () => {
    const onClick = vi.fn();
    render(<MenuItem autoFocus onClick={onClick} />);
    await userEvent.keyboard('{Enter} ');
    expect(onClick).toHaveBeenCalledTimes(2);
  });

  it('becomes an option through context', async () => {
    const choose = vi.fn();
    const asOption = (value) => ({
      selected: value === 2,
      getProps: (external) => ({ ...external, role: 'option', onClick: () => choose(value) }),
    });
    render(
      <MenuList role="listbox" autoFocusItem>
        <MenuOptionContext.Provider value={asOption}>
          <MenuItem value={1}>one</MenuItem>
          <MenuItem value={2}>two</MenuItem>
        </MenuOptionContext.Provider>
      </MenuList>,
    );
    expect(screen.getByRole('option', { name: 'two' })).toHaveClass('Mui-selected');
    await userEvent.keyboard('{ArrowUp}{Enter}');
    expect(choose.mock.calls).toEqual([[1]]);
  });
});
