'use client';
import { useId, useMemo, useState, type HTMLAttributes, type SyntheticEvent } from 'react';
import { useControlled } from '../primitives/controlled';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import type { AccordionContextValue, AccordionIds } from './AccordionContext';
import { triggerProps, type AccordionTriggerProps } from './triggerProps';

export type { AccordionTriggerProps };
export type AccordionPanelProps = Pick<HTMLAttributes<Element>, 'aria-labelledby' | 'hidden' | 'id' | 'role'>;

export interface UseAccordionOptions {
  /** Whether the panel shows at first, while uncontrolled. */
  defaultExpanded?: boolean | undefined;
  /** Stops the section from being toggled. */
  disabled?: boolean | undefined;
  /** Whether the panel shows. Setting it makes the section controlled. */
  expanded?: boolean | undefined;
  /** Called when the user toggles the section, with the state that they ask for. */
  onChange?: ((event: SyntheticEvent, expanded: boolean) => void) | undefined;
  /** The id of the panel. The default is generated. */
  panelId?: string | undefined;
  /** The id of the button. The default is generated. */
  triggerId?: string | undefined;
}

export interface UseAccordionResult {
  /** The value for `AccordionContext`, if the trigger is in another component. */
  context: AccordionContextValue;
  /** Whether the panel shows. */
  expanded: boolean;
  /** Props for a `<button>` inside a heading. */
  getTriggerProps: PropGetter<AccordionTriggerProps & { disabled: boolean; type: 'button' }>;
  /** Props for the panel. Pass `hidden: false` if a transition hides it instead. */
  getPanelProps: PropGetter<AccordionPanelProps>;
}

/** One section of a WAI-ARIA accordion: a button in a heading, which shows and hides a panel. */
export function useAccordion(options: UseAccordionOptions = {}): UseAccordionResult {
  const { disabled = false, onChange } = options;
  const [value, setExpanded] = useControlled({
    controlled: options.expanded,
    default: options.defaultExpanded,
    name: 'Accordion',
    state: 'expanded',
  });
  const expanded = Boolean(value);
  const id = useId();
  const { panelId = `${id}-panel`, triggerId = `${id}-trigger` } = options;
  const [reported, reportIds] = useState<AccordionIds>();

  const context = useMemo(() => {
    function toggle(event: SyntheticEvent): void {
      if (disabled) return;
      setExpanded(!expanded);
      onChange?.(event, !expanded);
    }
    return { disabled, expanded, panelId, reportIds, toggle, triggerId };
  }, [disabled, expanded, onChange, panelId, setExpanded, triggerId]);

  const ids = reported ?? context;
  return {
    context,
    expanded,
    getTriggerProps: (external?: object) => mergeInto({ ...triggerProps(context), type: 'button', disabled }, external),
    getPanelProps: (external?: object) =>
      mergeInto({ role: 'region', id: ids.panelId, 'aria-labelledby': ids.triggerId, hidden: !expanded }, external),
  } as UseAccordionResult;
}
