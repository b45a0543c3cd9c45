import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import Fab, { fabClasses } from '.';

describeConformance(<Fab color="primary">+</Fab>, {
  name: 'MuiFab',
  classes: fabClasses,
  tag: 'button',
  parts: ['primary', 'circular'],
});

it.each([
  [{}, { width: '56px', height: '56px' }],
  [{ size: 'small' }, { width: '40px', height: '40px' }],
  [{ variant: 'extended' }, { width: 'auto', height: '48px' }],
  [
    { variant: 'extended', size: 'small' },
    { width: 'auto', height: '34px' },
  ],
])('sizes itself for %j', (props, size) => {
  render(<Fab href="/new" {...props} />);
  expect(screen.getByRole('link')).toHaveStyle(size);
});
