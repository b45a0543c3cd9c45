import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it } from 'vitest';
import Breadcrumbs, { breadcrumbsClasses as classes } from '.';

const links = [...'abcd'].map((name) => (
  <a key={name} href={`#${name}`}>
    {name}
  </a>
));
const trail = () => screen.getByRole('list').textContent;

describeConformance(<Breadcrumbs maxItems={3}>{links}</Breadcrumbs>, {
  name: 'MuiBreadcrumbs',
  classes,
  tag: 'nav',
  parts: ['ol', 'li', 'separator'],
  slots: ['collapsedIcon'],
});

describe('Breadcrumbs', () => {
  it('separates items, also inside fragments, and hides the separators from the list', () => {
    render(
      <Breadcrumbs separator="›">
        <>{links}</>
        {false}
        <>{links}</>
      </Breadcrumbs>,
    );
    expect(trail()).toBe('a›b›c›d›a›b›c›d');
    expect(screen.getAllByRole('listitem')).toHaveLength(8);
  });

  it('expands by the keyboard, and keeps focus in the trail', async () => {
    render(
      <Breadcrumbs
        maxItems={3}
        itemsBeforeCollapse={0}
        itemsAfterCollapse={2}
        expandText="Alles"
        slots={{ CollapsedIcon: () => '…' }}
      >
        {links}
      </Breadcrumbs>,
    );
    expect(trail()).toBe('…/c/d');
    await userEvent.tab();
    expect(screen.getByRole('button', { name: 'Alles' })).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    expect(trail()).toBe('a/b/c/d');
    expect(screen.getByRole('link', { name: 'a' })).toHaveFocus();
  });

  it('shows everything, with a warning, when there is nothing to collapse', () => {
    const messages = captureConsole();
    render(
      <Breadcrumbs maxItems={3} itemsBeforeCollapse={2} itemsAfterCollapse={2}>
        {links}
      </Breadcrumbs>,
    );
    expect(trail()).toBe('a/b/c/d');
    expect(messages).toEqual([expect.stringContaining('Breadcrumbs cannot collapse')]);
  });
});
