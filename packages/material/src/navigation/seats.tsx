'use client';
import { cloneElement, createContext, useMemo, type Context, type ReactElement, type ReactNode } from 'react';
import { flattenElements } from './flattenElements';

/** Which child of Tabs or BottomNavigation an item is inside. */
export const SeatContext: Context<number | undefined> = createContext<number | undefined>(undefined);

interface List {
  children?: ReactNode;
  onChange?: unknown;
  value?: unknown;
}

/**
 * Numbers a list's children, and gives each component among them `value`, `selected` and `onChange`.
 * Items do not depend on these props, but apps' wrappers read them, and they make a server's markup right.
 */
export function useSeats({ children, onChange, value }: List, indexOfSeat: (seat: number) => number): ReactNode {
  return useMemo(
    () =>
      flattenElements(children).map(({ element, key }, seat) => {
        const child = element as ReactElement<List & { selected?: boolean }>;
        const { value: own = indexOfSeat(seat) } = child.props;
        const isComponent = typeof child.type === 'function' || typeof child.type === 'object';
        return (
          <SeatContext.Provider key={key} value={seat}>
            {isComponent ? cloneElement(child, { onChange, selected: own === value, value: own }) : child}
          </SeatContext.Provider>
        );
      }),
    [children, indexOfSeat, onChange, value],
  );
}
