import type { ButtonHTMLAttributes } from 'react';
import type { AccordionContextValue } from './AccordionContext';

export type AccordionTriggerProps = Pick<
  ButtonHTMLAttributes<Element>,
  'aria-controls' | 'aria-expanded' | 'id' | 'onClick'
>;

export function triggerProps({ expanded, panelId, toggle, triggerId }: AccordionContextValue): AccordionTriggerProps {
  return { id: triggerId, 'aria-controls': panelId, 'aria-expanded': expanded, onClick: toggle };
}
