import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import CardHeader, { cardHeaderClasses as classes } from '.';

describeConformance(<CardHeader avatar="A" action="More" title="Title" subheader="Date" />, {
  name: 'MuiCardHeader',
  classes,
  tag: 'div',
  parts: ['avatar', 'action', 'content', 'title', 'subheader'],
  slots: ['root', 'avatar', 'action', 'content', 'title', 'subheader'],
});

describe('CardHeader', () => {
  it('sets smaller text beside an avatar', () => {
    const { rerender } = render(<CardHeader title="Title" />);
    expect(screen.getByText('Title')).toHaveClass('MuiTypography-h5');
    rerender(<CardHeader title="Title" avatar="A" />);
    expect(screen.getByText('Title')).toHaveClass('MuiTypography-body2');
  });

  it('takes the deprecated titleTypographyProps', () => {
    render(<CardHeader title="Title" titleTypographyProps={{ component: 'h2' }} />);
    expect(screen.getByRole('heading', { level: 2 })).toHaveTextContent('Title');
  });

  it('leaves the text bare with disableTypography', () => {
    render(<CardHeader title="Title" disableTypography />);
    expect(screen.getByText('Title')).toHaveClass(classes.content);
  });
});
