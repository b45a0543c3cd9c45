import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import ToggleButton, { toggleButtonClasses as classes } from '.';

describeConformance(<ToggleButton value="bold">Bold</ToggleButton>, {
  name: 'MuiToggleButton',
  classes,
  tag: 'button',
});

describe('ToggleButton', () => {
  it('reports its value, and leaves its state to `selected`', async () => {
    const [onClick, onChange] = [vi.fn(), vi.fn()];
    const { rerender } = render(<ToggleButton value={1} onClick={onClick} onChange={onChange} />);
    await userEvent.click(screen.getByRole('button'));
    expect(onClick).toHaveBeenCalledExactlyOnceWith(expect.anything(), 1);
    expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.anything(), 1);
    expect(screen.getByRole('button', { pressed: false })).not.toHaveClass(classes.selected);
    rerender(<ToggleButton value={1} selected />);
    expect(screen.getByRole('button', { pressed: true })).toHaveClass(classes.selected);
  });

  it('skips onChange when onClick prevents the default', async () => {
    const onChange = vi.fn();
    render(<ToggleButton value={1} onClick={(event) => event.preventDefault()} onChange={onChange} />);
    await userEvent.click(screen.getByRole('button'));
    expect(onChange).not.toHaveBeenCalled();
  });
});
