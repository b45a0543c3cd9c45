import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import FormControl from '../FormControl';
import FormControlLabel, { formControlLabelClasses as classes } from '.';

describeConformance(<FormControlLabel control={<input type="checkbox" />} label="Agree" required />, {
  name: 'MuiFormControlLabel',
  classes,
  tag: 'label',
  parts: ['label', 'asterisk'],
  slots: ['typography'],
});

describe('FormControlLabel', () => {
  it('gives the control the props that it lacks', async () => {
    const onChange = vi.fn();
    render(
      <FormControlLabel
        control={<input type="checkbox" name="own" />}
        label="Agree"
        name="given"
        onChange={onChange}
        required
      />,
    );
    await userEvent.click(screen.getByText('Agree'));
    expect(onChange).toHaveBeenCalledOnce();
    expect(screen.getByRole('checkbox', { name: 'Agree' })).toHaveAttribute('name', 'own');
    expect(screen.getByRole('checkbox')).toBeRequired();
  });

  it('is disabled with its FormControl', () => {
    render(
      <FormControl disabled>
        <FormControlLabel control={<input type="checkbox" />} label="Agree" />
      </FormControl>,
    );
    expect(screen.getByRole('checkbox')).toBeDisabled();
    expect(screen.getByText('Agree')).toHaveClass('Mui-disabled');
  });
});
