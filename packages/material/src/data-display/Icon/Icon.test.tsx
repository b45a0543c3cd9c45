import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import Icon, { iconClasses } from '.';

describeConformance(<Icon color="action">home</Icon>, {
  name: 'MuiIcon',
  classes: iconClasses,
  tag: 'span',
  parts: ['colorAction'],
});

it('selects its font by class, and hides its name from readers and translators', () => {
  const { rerender } = render(<Icon>home</Icon>);
  expect(screen.getByText('home')).toHaveClass('material-icons', 'notranslate');
  expect(screen.getByText('home')).toHaveAttribute('aria-hidden', 'true');
  rerender(<Icon baseClassName="fa">home</Icon>);
  expect(screen.getByText('home')).toHaveClass('fa');
  expect(screen.getByText('home')).not.toHaveClass('material-icons');
});
