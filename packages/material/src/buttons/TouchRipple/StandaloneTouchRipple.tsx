'use client';
import { forwardRef, useState, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { Ripples } from '../ButtonBase/Ripples';
import { TouchRipple } from '../ButtonBase/TouchRipple';
import type { TouchRippleActions, TouchRippleProps } from '../ButtonBase/TouchRipple.types';

/** Ripples for any positioned element. Start and stop them through the ref. */
export const StandaloneTouchRipple: ForwardRefExoticComponent<TouchRippleProps & RefAttributes<TouchRippleActions>> =
  forwardRef<TouchRippleActions, TouchRippleProps>(function StandaloneTouchRipple(props, ref) {
    const [ripples] = useState(() => new Ripples());
    return <TouchRipple {...props} actionsRef={ref} pulsing={false} ripples={ripples} />;
  });
