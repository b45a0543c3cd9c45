'use client';
import { createContext, type Context, type ReactElement } from 'react';

type Props = Record<string, unknown>;

export interface MenuOption {
  /** Replaces the item's own `selected`. */
  selected: boolean;
  /** Takes the props that the user gave the item, and returns them with a role, a click handler and so on. */
  getProps: (external: Props) => Props;
  /** Renders something in place of the item, from the item's props. */
  standIn?: ((props: object) => ReactElement) | undefined;
}

/** Makes options of the MenuItems below, as a select does. Each item calls the function with its `value`. */
export const MenuOptionContext: Context<((value: unknown) => MenuOption) | null> = createContext<
  ((value: unknown) => MenuOption) | null
>(null);
