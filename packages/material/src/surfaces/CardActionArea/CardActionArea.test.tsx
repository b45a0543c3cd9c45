import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import CardActionArea, { cardActionAreaClasses as classes } from '.';

describeConformance(<CardActionArea />, {
  name: 'MuiCardActionArea',
  classes,
  tag: 'button',
  parts: ['focusHighlight'],
  slots: ['root', 'focusHighlight'],
});

describe('CardActionArea', () => {
  it('is pressed from the keyboard', async () => {
    const onClick = vi.fn();
    render(<CardActionArea onClick={onClick}>Open</CardActionArea>);
    await userEvent.tab();
    await userEvent.keyboard('{Enter}');
    expect(onClick).toHaveBeenCalledOnce();
  });

  it('is a link when it has an href', () => {
    render(<CardActionArea href="#more">More</CardActionArea>);
    expect(screen.getByRole('link', { name: 'More' })).toHaveAttribute('href', '#more');
  });
});
