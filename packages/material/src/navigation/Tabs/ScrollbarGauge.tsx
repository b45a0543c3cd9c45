'use client';
import { useEventCallback } from '@lamella/base/effects';
import { mergeRefs } from '@lamella/base/refs';
import { forwardRef, type HTMLAttributes } from 'react';

interface Props extends Omit<HTMLAttributes<HTMLDivElement>, 'onChange'> {
  onChange?: ((thickness: number) => void) | undefined;
}

/** The `scrollbar` slot. CSS hides the real scrollbar, so this measures one only for an app that asks. */
export const ScrollbarGauge = forwardRef<HTMLDivElement, Props>(function ScrollbarGauge({ onChange, ...props }, ref) {
  const measure = useEventCallback((element: HTMLDivElement | null) => {
    if (element) onChange?.(element.offsetHeight - element.clientHeight);
  });
  return <div {...props} ref={mergeRefs(measure, ref)} />;
});
