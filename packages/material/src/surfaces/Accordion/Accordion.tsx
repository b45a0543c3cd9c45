'use client';
import { AccordionContext, useAccordion } from '@lamella/base/accordion';
import { Children, Fragment, isValidElement, type HTMLAttributes, type ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { accordionRecipe } from './Accordion.recipe';
import type { AccordionTypeMap } from './Accordion.types';
import { GuttersContext } from './GuttersContext';

/** The first child, whatever it is, and the others. A fragment at the start is opened. */
function splitFirst(children: ReactNode): [first: ReactNode, others: ReactNode[]] {
  const [first, ...others] = Children.toArray(children);
  if (!isValidElement<{ children?: ReactNode }>(first) || first.type !== Fragment) return [first, others];
  const [inner, siblings] = splitFirst(first.props.children);
  return inner === undefined ? splitFirst(others) : [inner, [siblings, ...others]];
}

/** A section that opens and closes. Its first child is the summary, and the others are the panel. */
export const Accordion: OverridableComponent<AccordionTypeMap> = defineComponent(
  accordionRecipe,
  (props, render) => {
    const [summary, details] = splitFirst(props.children);
    // The summary reports its ids once mounted. Reading them here links the two on a server as well.
    const given =
      isValidElement<HTMLAttributes<Element>>(summary) && summary.props['aria-controls'] ? summary.props : undefined;
    const { context, expanded, getPanelProps } = useAccordion({
      defaultExpanded: props.defaultExpanded,
      disabled: props.disabled,
      expanded: props.expanded,
      onChange: props.onChange,
      panelId: (render.propsOf('region').id as string | undefined) ?? given?.['aria-controls'],
      triggerId: given?.id,
    });
    render.setState({ expanded });

    return render.root(
      null,
      render.heading(
        null,
        <AccordionContext.Provider value={context}>
          <GuttersContext.Provider value={!props.disableGutters}>{summary}</GuttersContext.Provider>
        </AccordionContext.Provider>,
      ),
      render.transition({ in: expanded, timeout: 'auto' }, render.region(getPanelProps({ hidden: false }), details)),
    );
  },
  { deprecated: { TransitionComponent: 'slots.transition', TransitionProps: 'slotProps.transition' } },
);
