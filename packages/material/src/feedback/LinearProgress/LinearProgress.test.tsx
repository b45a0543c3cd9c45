import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { createTheme, ThemeProvider } from '../../theme/styles';
import LinearProgress, { linearProgressClasses as classes } from '.';

describeConformance(<LinearProgress variant="buffer" value={1} valueBuffer={2} />, {
  name: 'MuiLinearProgress',
  classes,
  tag: 'span',
  parts: ['dashed', 'bar', 'bar1', 'bar2', 'bar1Buffer', 'bar2Buffer'],
});

describe('LinearProgress', () => {
  const offsets = () => [...document.querySelectorAll(`.${classes.bar}`)].map((bar) => bar.style.transform);

  it('reports no value while indeterminate', () => {
    render(<LinearProgress value={30} />);
    expect(screen.getByRole('progressbar')).not.toHaveAttribute('aria-valuenow');
  });

  it.each([
    [{ value: 30.25 }, '30', '-69.75%'],
    [{ value: 12.5, min: 10, max: 20 }, '12.5', '-75%'],
    [{ value: 120 }, '120', '0%'],
    [{ value: 0, max: 0 }, '0', '-100%'],
    [{ value: NaN }, null, '-100%'],
  ])('draws and reports %o', (props, now, offset) => {
    render(<LinearProgress variant="determinate" {...props} />);
    expect(screen.getByRole('progressbar').getAttribute('aria-valuenow')).toBe(now);
    expect(offsets()).toEqual([`translateX(${offset})`]);
  });

  it('fills from the right in right-to-left', () => {
    render(
      <ThemeProvider theme={createTheme({ direction: 'rtl' })}>
        <LinearProgress variant="buffer" value={30} valueBuffer={60} />
      </ThemeProvider>,
    );
    expect(offsets()).toEqual(['translateX(70%)', 'translateX(40%)']);
  });

  it('warns of a missing value', () => {
    const messages = captureConsole();
    render(<LinearProgress variant="buffer" value={30} />);
    expect(messages).toEqual([expect.stringContaining('`valueBuffer`')]);
  });
});
