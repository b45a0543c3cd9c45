import { captureConsole } from '@lamella/testing';
import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { useControlled } from '.';

const setUp = (initialProps) =>
  renderHook(({ value }) => useControlled({ controlled: value, default: 'first', name: 'Picker' }), {
    initialProps,
    wrapper: StrictMode,
  });

describe('useControlled', () => {
  it.each([
    [undefined, 'next'],
    ['given', 'given'],
  ])('with the prop at %s, holds %s after a change', (value, expected) => {
    const { result } = setUp({ value });
    act(() => result.current[1]('next'));
    expect(result.current[0]).toBe(expected);
  });

  it('warns once of a switch, with the component, the value and the mend', () => {
    const messages = captureConsole();
    const { rerender } = setUp({});
    rerender({ value: 'late' });
    rerender({ value: 'later' });
    expect(messages).toEqual([
      expect.stringMatching(/Picker changed from uncontrolled to controlled.*"late".*always pass/),
    ]);
  });
});
