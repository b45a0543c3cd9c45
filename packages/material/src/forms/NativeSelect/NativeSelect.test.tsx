import { describeConformance } from '@lamella/testing';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import NativeSelect, { nativeSelectClasses as classes } from '.';
import FormControl from '../FormControl';
import InputLabel from '../InputLabel';

const options = ['', 'Oslo', 'Rome'].map((name) => <option key={name}>{name}</option>);

describeConformance(<NativeSelect>{options}</NativeSelect>, {
  name: 'MuiNativeSelect',
  classes,
  tag: 'div',
  parts: ['select', 'icon'],
  component: false,
});

describe('NativeSelect', () => {
  it('gives its select the ref, the attributes and the handler', async () => {
    const [ref, onChange] = [createRef(), vi.fn()];
    render(
      <NativeSelect
        inputRef={ref}
        inputProps={{ 'aria-label': 'City' }}
        onChange={(event) => onChange(event.target.value)}
      >
        {options}
      </NativeSelect>,
    );
    expect(ref.current).toBe(screen.getByRole('combobox', { name: 'City' }));
    await userEvent.selectOptions(ref.current, 'Rome');
    expect(onChange.mock.calls).toEqual([['Rome']]);
  });

  it.each([
    ['', 'Rome', 'false'],
    ['Oslo', '', 'true'],
  ])('has its label follow a reset to "%s"', async (defaultValue, chosen, shrink) => {
    render(
      <form>
        <FormControl>
          <InputLabel>City</InputLabel>
          <NativeSelect defaultValue={defaultValue}>{options}</NativeSelect>
        </FormControl>
      </form>,
    );
    await userEvent.selectOptions(screen.getByRole('combobox'), chosen);
    await userEvent.tab();
    expect(screen.getByText('City').dataset.shrink).not.toBe(shrink);
    act(() => document.querySelector('form').reset());
    expect(screen.getByText('City').dataset.shrink).toBe(shrink);
  });
});
