import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import Badge, { badgeClasses as classes } from '.';

describeConformance(<Badge badgeContent={1} />, {
  name: 'MuiBadge',
  classes,
  tag: 'span',
  parts: ['badge', 'standard', 'anchorOriginTopRightRectangular'],
  slots: ['root', 'badge'],
});

describe('Badge', () => {
  const badge = () => document.querySelector(`.${classes.badge}`);

  it('shows a dot with no content', () => {
    render(<Badge variant="dot" badgeContent={3} />);
    expect(badge()).toBeEmptyDOMElement();
    expect(badge()).not.toHaveClass(classes.invisible);
  });

  it('completes a partial anchorOrigin', () => {
    render(<Badge badgeContent={1} anchorOrigin={{ vertical: 'bottom' }} overlap="circular" />);
    expect(badge()).toHaveClass(classes.anchorOriginBottomRightCircular);
  });

  it('keeps its look while it shrinks away', () => {
    const { rerender } = render(<Badge badgeContent={3} color="error" />);
    rerender(<Badge badgeContent={0} color="primary" variant="dot" anchorOrigin={{ horizontal: 'left' }} />);
    expect(screen.getByText('3')).toHaveClass(
      classes.invisible,
      classes.colorError,
      classes.standard,
      classes.anchorOriginTopRight,
    );
  });

  it('takes the deprecated components and componentsProps', () => {
    render(<Badge badgeContent={3} components={{ Badge: 'b' }} componentsProps={{ badge: { title: 'new' } }} />);
    expect(screen.getByTitle('new').localName).toBe('b');
  });
});
