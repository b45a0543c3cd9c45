'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { accordionDetailsRecipe, type AccordionDetailsClasses } from './AccordionDetails.recipe';

export interface AccordionDetailsProps extends ElementProps<'div'>, StyleProps<AccordionDetailsClasses> {}

/** The padded body of an Accordion's panel. */
export const AccordionDetails: (props: AccordionDetailsProps) => JSX.Element = defineComponent(accordionDetailsRecipe);
