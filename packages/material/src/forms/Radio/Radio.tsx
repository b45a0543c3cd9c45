'use client';
import { useRadio } from '@lamella/base/radioGroup';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { SWITCH_BASE_DEPRECATED } from '../SwitchBase/switchBaseRecipe';
import { useSwitchBase, withIconSize } from '../SwitchBase/useSwitchBase';
import { radioRecipe } from './Radio.recipe';
import type { RadioProps } from './Radio.types';

/** One of a set of choices, of which one at most is checked. */
export const Radio: (props: RadioProps) => JSX.Element = defineComponent(
  radioRecipe,
  (props, render) => {
    const radio = useRadio(props);
    const { getRootProps, ripple } = useSwitchBase(props, render, radio);
    const icon = radio.checked ? props.checkedIcon : props.icon;
    const sized = { fontSize: props.size };
    return render.root(
      getRootProps,
      render.input(radio.getInputProps),
      icon === undefined ? render.mark(null, render.ring(sized), render.dot(sized)) : withIconSize(icon, props.size),
      ripple,
    );
  },
  { deprecated: SWITCH_BASE_DEPRECATED },
);
