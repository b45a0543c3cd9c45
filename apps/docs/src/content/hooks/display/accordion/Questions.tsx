import { AccordionContext, useAccordion, useAccordionTrigger, type UseAccordionOptions } from '@lamella/base/accordion';
import { useState, type ReactElement } from 'react';
import './accordion.css';

const QUESTIONS = [
  { question: 'Can I bring a bicycle?', answer: 'Yes, on the lower deck, at no charge.' },
  { question: 'Is there food on board?', answer: 'The café opens as the ferry leaves.' },
  { question: 'What if it storms?', answer: 'Your ticket is valid for the next crossing.' },
];

function Heading({ children }: { children: string }): ReactElement {
  const { disabled, expanded, getTriggerProps } = useAccordionTrigger();
  return (
    <h2 className="accordion-heading">
      <button type="button" {...getTriggerProps({ className: 'accordion-trigger', disabled })}>
        {children}
        <span aria-hidden>{expanded ? '−' : '+'}</span>
      </button>
    </h2>
  );
}

function Section({ question, answer, ...options }: UseAccordionOptions & (typeof QUESTIONS)[number]): ReactElement {
  const { context, getPanelProps } = useAccordion(options);
  return (
    <div className="accordion-section">
      <AccordionContext.Provider value={context}>
        <Heading>{question}</Heading>
      </AccordionContext.Provider>
      <div {...getPanelProps({ className: 'accordion-panel' })}>{answer}</div>
    </div>
  );
}

export default function Questions(): ReactElement {
  const [open, setOpen] = useState<number | null>(0);
  return (
    <div className="accordion-list">
      {QUESTIONS.map((item, index) => (
        <Section
          key={item.question}
          {...item}
          expanded={open === index}
          onChange={(_event, expanded) => setOpen(expanded ? index : null)}
        />
      ))}
    </div>
  );
}
