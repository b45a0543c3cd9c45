'use client';
import type { ComponentPropsWithRef, JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { StyleProps } from '../../engine/props.types';
import { accordionDetailsRecipe, type AccordionDetailsClasses } from './AccordionDetails.recipe';

export interface AccordionDetailsProps extends ComponentPropsWithRef<'div'>, StyleProps<AccordionDetailsClasses> {}

/** The padded body of an Accordion's panel. */
export const AccordionDetails: (props: AccordionDetailsProps) => JSX.Element = defineComponent(accordionDetailsRecipe);
