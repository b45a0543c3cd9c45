import {
  createSharedValue,
  useCollection,
  useCollectionItem,
  useSharedValue,
  type Collection,
  type SharedValue,
} from '@lamella/base/collection';
import { isRtl } from '@lamella/base/dom';
import { listMoveOf, moveInList } from '@lamella/base/listNavigation';
import { createContext, useContext, useState, type KeyboardEvent, type ReactElement } from 'react';
import './collection.css';

const ToolbarContext = createContext<{ tools: Collection<{ name: string }>; tabStop: SharedValue<string> } | null>(
  null,
);

function Tool({ name }: { name: string }): ReactElement {
  const toolbar = useContext(ToolbarContext);
  const ref = useCollectionItem(toolbar?.tools, { name });
  const isTabStop = useSharedValue(toolbar?.tabStop, (current) => current === name);
  return (
    <button
      ref={ref}
      type="button"
      className="collection-tool"
      tabIndex={isTabStop ? 0 : -1}
      onFocus={() => toolbar?.tabStop.set(name)}
    >
      {name}
    </button>
  );
}

export default function Toolbar(): ReactElement {
  const tools = useCollection<{ name: string }>();
  const [toolbar] = useState(() => ({ tools, tabStop: createSharedValue('Pen') }));

  function onKeyDown(event: KeyboardEvent): void {
    const move = listMoveOf(event, { orientation: 'horizontal', rtl: isRtl(event.currentTarget) });
    if (!move) return;
    event.preventDefault();
    const items = tools.items();
    const from = items.findIndex(({ element }) => element === event.target);
    moveInList(items, from, move)?.element.focus();
  }

  return (
    <div role="toolbar" aria-label="Drawing tools" className="collection-row" onKeyDown={onKeyDown}>
      <ToolbarContext.Provider value={toolbar}>
        <Tool name="Pen" />
        <Tool name="Brush" />
        <Tool name="Eraser" />
      </ToolbarContext.Provider>
    </div>
  );
}
