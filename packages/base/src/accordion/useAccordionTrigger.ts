'use client';
import { useContext, useEffect } from 'react';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { AccordionContext } from './AccordionContext';
import { triggerProps, type AccordionTriggerProps } from './triggerProps';

export interface UseAccordionTriggerOptions {
  /** An id for the panel, in place of the section's. */
  'aria-controls'?: string | undefined;
  /** An id for the button, in place of the section's. */
  id?: string | undefined;
}

export interface UseAccordionTriggerResult {
  /** Whether the section cannot be toggled. */
  disabled: boolean;
  /** Whether the panel shows. */
  expanded: boolean;
  /** Props for the button. Pass them through `useButton`'s getter, with `disabled` among its options. */
  getTriggerProps: PropGetter<AccordionTriggerProps>;
}

/** The button of the section in `AccordionContext`, however deep in other components it is. */
export function useAccordionTrigger(options: UseAccordionTriggerOptions = {}): UseAccordionTriggerResult {
  const section = useContext(AccordionContext);
  const triggerId = options.id ?? section?.triggerId;
  const panelId = options['aria-controls'] ?? section?.panelId;
  const reportIds = triggerId === section?.triggerId && panelId === section?.panelId ? undefined : section?.reportIds;

  useEffect(() => {
    if (!reportIds || !triggerId || !panelId) return undefined;
    reportIds({ triggerId, panelId });
    return () => reportIds(undefined);
  }, [reportIds, triggerId, panelId]);

  function getTriggerProps(external?: object): AccordionTriggerProps {
    // The ids come last, so that a wrapper's `id={undefined}` does not cut the link to the panel.
    return Object.assign(mergeInto(section ? triggerProps(section) : {}, external), {
      id: triggerId,
      'aria-controls': panelId,
    });
  }

  return {
    disabled: section?.disabled ?? false,
    expanded: section?.expanded ?? false,
    getTriggerProps,
  } as UseAccordionTriggerResult;
}
