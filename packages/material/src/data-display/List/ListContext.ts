'use client';
import { createContext, useContext, type Context } from 'react';

/** What a list, or one of its rows, tells the parts inside it. */
export interface ListLayout {
  alignItems?: 'flex-start' | 'center' | undefined;
  dense?: boolean | undefined;
  disableGutters?: boolean | undefined;
}

export const ListContext: Context<ListLayout> = createContext<ListLayout>({});

const layouts: ListLayout[] = [];

/** Equal layouts are one object, so that no row needs a memo to keep its context still. */
export function listLayout(dense: boolean | undefined, { alignItems, disableGutters }: ListLayout = {}): ListLayout {
  const atTop = alignItems === 'flex-start';
  return (layouts[(dense ? 1 : 0) + (disableGutters ? 2 : 0) + (atTop ? 4 : 0)] ??= {
    alignItems: atTop ? 'flex-start' : 'center',
    dense: Boolean(dense),
    disableGutters: Boolean(disableGutters),
  });
}

/** A row's layout: it is dense if it says so, or if its list is. */
export function useRowLayout(props: ListLayout, render: { setState(state: { dense: boolean }): void }): ListLayout {
  const listIsDense = useContext(ListContext).dense;
  if (listIsDense) render.setState({ dense: true });
  return listLayout(listIsDense || props.dense, props);
}
