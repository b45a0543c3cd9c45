'use client';
import { useLayoutEffectOnClient } from '@lamella/base/effects';
import { useEffect, useImperativeHandle, useRef, type FC } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { pointOf, type Ripples, type Wave } from './Ripples';
import {
  getTouchRippleUtilityClass,
  touchRippleRecipe,
  type TouchRippleClassKey,
  type TouchRippleOwnerState,
} from './TouchRipple.recipe';
import type { TouchRippleActions, TouchRippleProps } from './TouchRipple.types';

function actionsOf(ripples: Ripples, centered: boolean | undefined): TouchRippleActions {
  const held: Wave[] = [];
  return {
    start(event, { pulsate = false, center = centered || pulsate } = {}, callback) {
      held.push(ripples.start(center ? undefined : pointOf(event), pulsate));
      callback?.();
    },
    pulsate: () => void held.push(ripples.start(undefined, true)),
    stop(_event, callback) {
      ripples.release(held.shift());
      callback?.();
    },
  };
}

/** Pulses until the returned function is called. Holding Space on the button swaps the pulse for a press. */
function pulse(ripples: Ripples, button: HTMLElement): () => void {
  let wave = ripples.start(undefined, true);
  const onKey = ({ key, repeat, type }: KeyboardEvent): void => {
    if (key !== ' ' || repeat) return;
    ripples.release(wave);
    wave = ripples.start(undefined, type === 'keyup');
  };
  button.addEventListener('keydown', onKey);
  button.addEventListener('keyup', onKey);
  return () => {
    button.removeEventListener('keydown', onKey);
    button.removeEventListener('keyup', onKey);
    ripples.release(wave);
  };
}

/** The element in which a button's ripples are drawn. */
export const TouchRipple: FC<TouchRippleProps & Omit<TouchRippleOwnerState, 'classes'>> = defineComponent(
  touchRippleRecipe,
  ({ actionsRef, center, classes, pulsing, ripples }, render) => {
    const ref = useRef<HTMLElement>(null);
    const classOf = (key: TouchRippleClassKey): string =>
      [getTouchRippleUtilityClass(key), classes?.[key]].filter(Boolean).join(' ');
    const rippleClass = render.classOf('ripple', classOf('rippleVisible'));

    useLayoutEffectOnClient(() => ripples.attach({ container: ref.current!, rippleClass, classOf }));
    useEffect(() => (pulsing ? pulse(ripples, ref.current!.parentElement!) : undefined), [pulsing, ripples]);
    useImperativeHandle(actionsRef, () => actionsOf(ripples, center), [ripples, center]);

    return render.root({ ref });
  },
);
