'use client';
import { AccordionContext, useAccordionTrigger } from '@lamella/base/accordion';
import { useContext } from 'react';
import type { ExtendButtonBase } from '../../buttons/ButtonBase';
import { useButtonBase } from '../../buttons/ButtonBase/useButtonBase';
import { defineComponent } from '../../engine/defineComponent';
import { GuttersContext } from '../Accordion/GuttersContext';
import { accordionSummaryRecipe } from './AccordionSummary.recipe';
import type { AccordionSummaryTypeMap } from './AccordionSummary.types';

const DISABLED = { disabled: true };

/** The button that opens and closes an Accordion. */
export const AccordionSummary: ExtendButtonBase<AccordionSummaryTypeMap> = defineComponent(
  accordionSummaryRecipe,
  (props, render) => {
    const { expanded, getTriggerProps } = useAccordionTrigger({ ...render.rest, ...render.propsOf('root') });
    render.setState({ expanded, disableGutters: !useContext(GuttersContext) });
    const { getRootProps, ripple } = useButtonBase(props, render);
    return render.root(
      (external) => getRootProps(getTriggerProps(external)),
      render.content(null, props.children),
      props.expandIcon ? render.expandIconWrapper(null, props.expandIcon) : null,
      ripple,
    );
  },
  { useContextProps: () => (useContext(AccordionContext)?.disabled ? DISABLED : undefined) },
);
