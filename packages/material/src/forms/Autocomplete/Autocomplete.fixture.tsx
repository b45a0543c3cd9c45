import { forwardRef, useState } from 'react';
import { List, useListRef } from 'react-window';
import Autocomplete from '.';
import TextField from '../TextField';

const numbered = (length) => Array.from({ length }, (_, index) => ({ index, label: `Item ${index}` }));
const MANY = numbered(10_000);

const Items = (props) => (
  <>
    <h1>Items</h1>
    <Autocomplete
      disablePortal
      options={MANY}
      renderInput={(params) => <TextField {...params} label="Item" />}
      {...props}
    />
  </>
);

const unevenRow = ({ key, ...props }, { index, label }) => (
  <li key={key} {...props} style={{ height: 30 + (index % 7) * 9 }}>
    {label}
  </li>
);

export const Plain = () => <Items />;

export const SmallTags = () => <Items multiple size="small" defaultValue={[MANY[1]]} />;

export const Uneven = () => (
  <Items
    defaultValue={MANY[6000]}
    groupBy={({ index }) => `Group ${Math.floor(index / 45)}`}
    renderOption={unevenRow}
  />
);

/** Grows from a short list to a long one, each time that the test calls `more`. */
export function Growing() {
  const [count, setCount] = useState(600);
  window.more = () => setCount(count + 300);
  return <Items options={numbered(count)} renderOption={unevenRow} data-count={count} />;
}

function WindowRow({ index, style, rows }) {
  const [{ key: _key, ...props }, option] = rows[index];
  return (
    <div {...props} style={style}>
      {option.label}
    </div>
  );
}

const WindowListbox = forwardRef(({ children, listRef, ...props }, ref) => (
  <div ref={ref}>
    <List
      {...props}
      listRef={listRef}
      rowComponent={WindowRow}
      rowCount={children.length}
      rowHeight={36}
      style={{ maxHeight: 288 }}
      rowProps={{ rows: children }}
    />
  </div>
));

export function OwnWindow() {
  const listRef = useListRef(null);
  return (
    <Items
      renderOption={(props, option) => [props, option]}
      onHighlightChange={(_event, option) => listRef.current.scrollToRow({ index: option.index })}
      slotProps={{ listbox: { component: WindowListbox, listRef, sx: { p: 0 } } }}
    />
  );
}
