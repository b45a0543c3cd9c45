import { describeConformance } from '@lamella/testing';
import { act, render, screen } from '@testing-library/react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import Collapse, { collapseClasses as classes } from '.';

describeConformance(<Collapse in>Text</Collapse>, {
  name: 'MuiCollapse',
  classes,
  tag: 'div',
  parts: ['wrapper', 'wrapperInner'],
  slots: ['root', 'wrapper', 'wrapperInner'],
});

describe('Collapse', () => {
  const root = () => document.querySelector(`.${classes.root}`);
  beforeEach(() => void vi.useFakeTimers());

  it('hides its content from everyone only when it collapses to nothing', () => {
    const { rerender } = render(<Collapse>Text</Collapse>);
    expect(screen.getByText('Text')).not.toBeVisible();
    rerender(<Collapse collapsedSize={20}>Text</Collapse>);
    expect(screen.getByText('Text')).toBeVisible();
    expect(root().style.minHeight).toBe('20px');
  });

  it('takes a time that follows the height, then lets go of the height', () => {
    const { rerender } = render(<Collapse timeout="auto">Text</Collapse>);
    Object.defineProperty(root().firstChild, 'clientHeight', { value: 100 });
    rerender(
      <Collapse timeout="auto" in>
        Text
      </Collapse>,
    );
    act(() => vi.advanceTimersByTime(238));
    expect([root().style.height, root().style.transitionDuration]).toEqual(['100px', '239ms']);
    act(() => vi.advanceTimersByTime(1));
    expect(root().style.height).toBe('auto');
    expect(root()).toHaveClass(classes.entered);
  });

  it('closes when the exit is skipped', () => {
    const { rerender } = render(<Collapse in appear exit={false} />);
    act(() => vi.runAllTimers());
    rerender(<Collapse exit={false} />);
    expect(root().style.height).toBe('0px');
  });
});
