import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import MobileStepper, { mobileStepperClasses as classes } from '.';

const buttons = { backButton: <button>Back</button>, nextButton: <button>Next</button> };

describeConformance(<MobileStepper steps={1} {...buttons} />, {
  name: 'MuiMobileStepper',
  classes,
  tag: 'div',
  parts: ['dots', 'dot', 'dotActive'],
  slots: ['root', 'dots', 'dot'],
});

describe('MobileStepper', () => {
  it('marks the dot of the active step', () => {
    render(<MobileStepper steps={3} activeStep={1} {...buttons} />);
    const dots = [...document.querySelectorAll(`.${classes.dot}`)];
    expect(dots.map((dot) => dot.classList.contains(classes.dotActive))).toEqual([false, true, false]);
  });

  it('counts in text between the buttons', () => {
    const { container } = render(<MobileStepper variant="text" steps={3} activeStep={1} {...buttons} />);
    expect(container.textContent).toBe('Back2 / 3Next');
  });

  it.each([
    [0, 4, '0'],
    [1, 4, '34'],
    [3, 4, '100'],
    [9, 4, '100'],
    [0, 1, '100'],
  ])('reports step %i of %i as %s', (activeStep, steps, value) => {
    render(
      <MobileStepper
        variant="progress"
        LinearProgressProps={{ 'aria-label': 'Tour' }}
        {...{ activeStep, steps }}
        {...buttons}
      />,
    );
    expect(screen.getByRole('progressbar', { name: 'Tour' })).toHaveAttribute('aria-valuenow', value);
  });
});
