import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { AccordionContext, useAccordion, useAccordionTrigger } from '.';

function Section({ trigger, ...options }) {
  const { context, getPanelProps, getTriggerProps } = useAccordion(options);
  return (
    <AccordionContext.Provider value={context}>
      <h3>{trigger ?? <button {...getTriggerProps()}>Title</button>}</h3>
      <div {...getPanelProps()}>Body</div>
    </AccordionContext.Provider>
  );
}

function Trigger(props) {
  return <button {...useAccordionTrigger(props).getTriggerProps(props)}>Title</button>;
}

describe('useAccordion', () => {
  it('opens with Enter and closes with Space, with no styles', async () => {
    const onChange = vi.fn();
    render(<Section onChange={onChange} />);
    await userEvent.tab();
    await userEvent.keyboard('{Enter}');
    expect(screen.getByRole('region', { name: 'Title' })).toBeVisible();
    await userEvent.keyboard(' ');
    expect(screen.getByText('Body')).not.toBeVisible();
    expect(onChange.mock.calls.map(([, expanded]) => expanded)).toEqual([true, false]);
  });

  it.each([{ expanded: true }, { defaultExpanded: true, disabled: true }])('stays open with %o', async (options) => {
    render(<Section {...options} trigger={<Trigger />} />);
    await userEvent.click(screen.getByRole('button'));
    expect(screen.getByText('Body')).toBeVisible();
  });

  it('follows the ids of a trigger in another component', () => {
    const { rerender } = render(<Section expanded trigger={<Trigger id="head" aria-controls="body" />} />);
    expect(screen.getByRole('region', { name: 'Title' }).id).toBe('body');
    rerender(<Section expanded panelId="panel" trigger={<Trigger id={undefined} />} />);
    expect(screen.getByRole('region', { name: 'Title' }).id).toBe('panel');
    expect(screen.getByRole('button')).toHaveAttribute('aria-controls', 'panel');
  });
});
