import { act, render } from '@testing-library/react';
import { createContext, StrictMode, useContext, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createSharedValue, useCollection, useCollectionItem, useSharedValue } from '.';

const Context = createContext(null);

function Widget({ onItems, children }) {
  const collection = useCollection<{ name: string }>((own) => onItems(own.items().map(({ data }) => data.name)));
  return <Context.Provider value={collection}>{children}</Context.Provider>;
}

function Item({ name }) {
  const ref = useCollectionItem(useContext(Context), { name, inline: () => name });
  return <span ref={ref} />;
}

const itemsOf = (names) => [...names].map((name) => <Item key={name} name={name} />);

describe('a collection', () => {
  it('orders items by the DOM, through wrappers and after a move', () => {
    const onItems = vi.fn();
    const widget = (names) => (
      <Widget onItems={onItems}>
        <div>{itemsOf(names)}</div>
        <Item name="z" />
      </Widget>
    );
    const { rerender } = render(widget('ab'), { wrapper: StrictMode });
    expect(onItems).toHaveBeenLastCalledWith(['a', 'b', 'z']);
    rerender(widget('cba'));
    expect(onItems).toHaveBeenLastCalledWith(['c', 'b', 'a', 'z']);
  });

  it('reports once when a wrapper changes its items by itself', () => {
    const onItems = vi.fn();
    let setNames;
    function Wrapper() {
      const [names, set] = useState('a');
      setNames = set;
      return itemsOf(names);
    }
    render(
      <Widget onItems={onItems}>
        <Wrapper />
      </Widget>,
    );
    act(() => setNames('bcd'));
    act(() => setNames(['b', 'c', 'd']));
    expect(onItems.mock.calls).toEqual([[['a']], [['b', 'c', 'd']]]);
  });
});

describe('a shared value', () => {
  it('renders only the items whose share changed', () => {
    const active = createSharedValue(0);
    const rendered = [];
    function Row({ index }) {
      rendered.push([index, useSharedValue(active, (value) => value === index)]);
      return null;
    }
    render([0, 1, 2, 3].map((index) => <Row key={index} index={index} />));
    rendered.length = 0;
    act(() => active.set(2));
    expect(rendered).toEqual([
      [0, false],
      [2, true],
    ]);
  });
});
