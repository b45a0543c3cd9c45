'use client';
import { createContext, type Context, type SyntheticEvent } from 'react';

export interface AccordionIds {
  /** The id of the button. */
  triggerId: string;
  /** The id of the panel. */
  panelId: string;
}

export interface AccordionContextValue extends AccordionIds {
  /** Whether the section cannot be toggled. */
  disabled: boolean;
  /** Whether the panel shows. */
  expanded: boolean;
  /** Tells the panel of ids that the trigger chose for itself; undefined takes them back. */
  reportIds: (ids: AccordionIds | undefined) => void;
  /** Opens or closes the panel. */
  toggle: (event: SyntheticEvent) => void;
}

/** Carries `useAccordion`'s `context` to a trigger in another component. */
export const AccordionContext: Context<AccordionContextValue | undefined> = createContext<
  AccordionContextValue | undefined
>(undefined);
