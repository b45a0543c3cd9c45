import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import Container, { containerClasses } from '.';

describeConformance(<Container fixed />, {
  name: 'MuiContainer',
  classes: containerClasses,
  tag: 'div',
  parts: ['fixed', 'maxWidthLg'],
});

it('drops its gutters and its limit on request', () => {
  const { rerender } = render(<Container component="main" />);
  expect(screen.getByRole('main')).toHaveStyle({ paddingLeft: '16px' });
  rerender(<Container component="main" disableGutters maxWidth={false} />);
  expect(screen.getByRole('main')).not.toHaveStyle({ paddingLeft: '16px' });
  expect(screen.getByRole('main').className).not.toContain('maxWidth');
});
