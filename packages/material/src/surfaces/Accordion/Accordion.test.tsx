import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { renderToString } from 'react-dom/server';
import AccordionSummary from '../AccordionSummary';
import Accordion, { accordionClasses as classes } from '.';

describeConformance(
  <Accordion>
    <AccordionSummary />
  </Accordion>,
  {
    name: 'MuiAccordion',
    classes,
    tag: 'div',
    parts: ['rounded', 'gutters', 'heading', 'region'],
    slots: ['root', 'heading', 'region'],
  },
);

describe('Accordion', () => {
  const summary = <AccordionSummary>Title</AccordionSummary>;
  const Wrapped = () => (
    <AccordionSummary id="head" aria-controls="body">
      Title
    </AccordionSummary>
  );

  it.each([
    ['a direct child', <Accordion key="">{summary}Body</Accordion>],
    [
      'in a wrapper',
      <Accordion key="">
        <Wrapped />
        Body
      </Accordion>,
    ],
    [
      'in a fragment with the details',
      <Accordion key="">
        {null}
        <>
          <>{summary}</>
          <p>Body</p>
        </>
      </Accordion>,
    ],
  ])('opens by a summary that is %s', async (_name, element) => {
    render(element);
    expect(screen.getByRole('heading', { level: 3 })).toHaveTextContent(/^Title$/);
    expect(screen.getByText('Body')).not.toBeVisible();
    await userEvent.click(screen.getByRole('button', { expanded: false }));
    const panel = screen.getByRole('region', { name: 'Title' });
    expect(panel).toHaveTextContent('Body');
    expect(screen.getByRole('button', { expanded: true })).toHaveAttribute('aria-controls', panel.id);
  });

  it("links the panel to the summary's own ids on a server", () => {
    const html = renderToString(
      <Accordion>
        <AccordionSummary id="head" aria-controls="body" />
      </Accordion>,
    );
    expect(html).toContain('id="body" aria-labelledby="head"');
  });

  it('only asks for a change while controlled', async () => {
    const onChange = vi.fn();
    render(
      <Accordion expanded onChange={onChange}>
        {summary}
        <input type="checkbox" />
      </Accordion>,
    );
    await userEvent.click(screen.getByRole('checkbox'));
    await userEvent.click(screen.getByRole('button'));
    expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ type: 'click' }), false);
    expect(screen.getByRole('button')).toHaveAttribute('aria-expanded', 'true');
  });

  it('disables its summary, and takes its gutters away', () => {
    render(
      <Accordion disabled disableGutters>
        {summary}
      </Accordion>,
    );
    expect(screen.getByRole('button')).toBeDisabled();
    expect(screen.getByRole('button')).not.toHaveClass('MuiAccordionSummary-gutters');
  });

  it('takes the deprecated TransitionProps', async () => {
    render(<Accordion TransitionProps={{ unmountOnExit: true }}>{summary}Body</Accordion>);
    expect(screen.queryByText('Body')).toBeNull();
    await userEvent.click(screen.getByRole('button'));
    expect(screen.getByText('Body')).toBeVisible();
  });
});
