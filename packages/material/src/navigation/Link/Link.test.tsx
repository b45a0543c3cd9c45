import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import Link, { linkClasses } from '.';

describeConformance(<Link href="/">Home</Link>, {
  name: 'MuiLink',
  classes: linkClasses,
  tag: 'a',
  parts: ['underlineAlways'],
});

describe('Link', () => {
  it('stays a link in any text style', () => {
    render(<Link href="/" variant="h2" mt={1} TypographyClasses={{ root: 'a', h2: 'b' }} classes={{ root: 'c' }} />);
    expect(screen.getByRole('link')).toHaveClass('MuiTypography-h2', 'a', 'b', 'c');
    expect(screen.getByRole('link')).toHaveStyle({ marginTop: '8px' });
  });

  it.each([
    ['primary', 'rgba(25,118,210,0.4)'],
    ['primary.dark', 'rgba(21,101,192,0.4)'],
    ['#f00', 'rgba(255,0,0,0.4)'],
    ['red', 'color-mix(insrgb,red40%,transparent)'],
    ['inherit', ''],
  ])('has a faint underline for the colour %s', (color, expected) => {
    render(<Link href="/" color={color} />);
    expect(
      getComputedStyle(screen.getByRole('link')).getPropertyValue('--Link-underlineColor').replaceAll(' ', ''),
    ).toBe(expected);
  });

  it('shows keyboard focus as a button', async () => {
    const onFocus = vi.fn();
    render(<Link component="button" onFocus={onFocus} />);
    await userEvent.tab();
    expect(screen.getByRole('button')).toHaveClass(linkClasses.button, linkClasses.focusVisible);
    expect(onFocus).toHaveBeenCalledOnce();
    await userEvent.tab();
    expect(screen.getByRole('button')).not.toHaveClass(linkClasses.focusVisible);
  });
});
