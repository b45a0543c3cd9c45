import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import CircularProgress, { circularProgressClasses as classes } from '.';

describeConformance(<CircularProgress enableTrackSlot />, {
  name: 'MuiCircularProgress',
  classes,
  tag: 'span',
  parts: ['svg', 'track', 'circle'],
});

describe('CircularProgress', () => {
  it('reports no value while indeterminate', () => {
    render(<CircularProgress value={30} />);
    expect(screen.getByRole('progressbar')).not.toHaveAttribute('aria-valuenow');
  });

  it.each([
    [{ value: 30 }, '30'],
    [{ value: 13, min: 10, max: 20 }, '13'],
  ])('draws and reports %o', (props, now) => {
    render(<CircularProgress variant="determinate" thickness={4} {...props} />);
    expect(screen.getByRole('progressbar')).toHaveAttribute('aria-valuenow', now);
    expect(document.querySelector('circle').style.strokeDashoffset).toBe('87.965px');
  });
});
