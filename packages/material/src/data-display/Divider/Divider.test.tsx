import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import Divider, { dividerClasses as classes } from '.';

describeConformance(<Divider>or</Divider>, { name: 'MuiDivider', classes, tag: 'div', parts: ['wrapper'] });

describe('Divider', () => {
  it.each([
    [{}, 'hr', null],
    [{ component: 'li' }, 'li', 'horizontal'],
    [{ children: 'or' }, 'div', 'horizontal'],
    [{ orientation: 'vertical' }, 'div', 'vertical'],
    [{ orientation: 'vertical', component: 'hr' }, 'hr', null],
  ] as const)('with %o is a separator', (props, tag, orientation) => {
    render(<Divider {...props} />);
    expect(screen.getByRole('separator').localName).toBe(tag);
    expect(screen.getByRole('separator').getAttribute('aria-orientation')).toBe(orientation);
  });

  it('states no orientation under another role', () => {
    render(<Divider role="presentation">or</Divider>);
    expect(screen.getByRole('presentation')).not.toHaveAttribute('aria-orientation');
  });
});
