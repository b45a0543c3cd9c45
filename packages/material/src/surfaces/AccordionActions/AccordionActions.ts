'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { accordionActionsRecipe, type AccordionActionsClasses } from './AccordionActions.recipe';

export interface AccordionActionsProps extends ElementProps<'div'>, StyleProps<AccordionActionsClasses> {
  /** Leaves no gap between the buttons. */
  disableSpacing?: boolean | undefined;
}

/** The row of buttons at the foot of an Accordion's panel. */
export const AccordionActions: (props: AccordionActionsProps) => JSX.Element = defineComponent(accordionActionsRecipe);
