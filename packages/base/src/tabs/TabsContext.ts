'use client';
import { createContext, type Context, type SyntheticEvent } from 'react';
import type { Choice } from '../choice';

export type TabsChangeReason = 'click' | 'focus';

export interface TabsContextValue {
  choice: Choice;
  /** The id of the tab that takes the tab stop while no selected tab can. */
  entry: string | undefined;
  /** The start of the ids that link tabs and panels, if they are linked. */
  idPrefix: string | undefined;
  select: (event: SyntheticEvent, value: unknown, reason: TabsChangeReason) => void;
  selectionFollowsFocus: boolean;
}

/** Carries `useTabs().context` to the tabs. */
export const TabsContext: Context<TabsContextValue | undefined> = createContext<TabsContextValue | undefined>(
  undefined,
);
