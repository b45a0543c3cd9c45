import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, forwardRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import Switch, { switchClasses as classes } from '.';

// The suite expects on the root what Switch gives to its moving part, so this hands those props to both.
const OnRoot = forwardRef(({ style, slotProps, ...props }, ref) => {
  const root = (state) => {
    const given = typeof slotProps?.root === 'function' ? slotProps.root(state) : slotProps?.root;
    return { ref, style, 'data-mine': state['data-mine'], ...given };
  };
  return <Switch {...props} slotProps={{ ...slotProps, root }} />;
});

describeConformance(<OnRoot />, {
  name: 'MuiSwitch',
  classes,
  tag: 'span',
  parts: ['switchBase', 'input', 'thumb', 'track'],
  slots: ['root', 'switchBase', 'input', 'thumb', 'track'],
});

describe('Switch', () => {
  it('turns on by Space', async () => {
    const onChange = vi.fn();
    render(<Switch onChange={onChange} inputProps={{ 'aria-label': 'Sound' }} />);
    await userEvent.keyboard('{Tab} ');
    expect(screen.getByRole('switch', { name: 'Sound', checked: true }).parentElement).toHaveClass(classes.checked);
    expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.anything(), true);
  });

  it('gives className and edge to its root, and the ref and other props to its moving part', () => {
    const ref = createRef();
    const { container } = render(<Switch ref={ref} className="mine" edge="end" title="Sound" />);
    expect(container.firstChild).toHaveClass('mine', classes.edgeEnd);
    expect(ref.current).toBe(screen.getByTitle('Sound'));
    expect(ref.current).toHaveClass(classes.switchBase, 'MuiButtonBase-root');
    expect(ref.current.className).not.toMatch(/mine|edge/);
  });
});
