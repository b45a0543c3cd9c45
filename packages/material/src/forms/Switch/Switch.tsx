'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { useSwitch } from '@lamella/base/switch';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { SWITCH_BASE_DEPRECATED } from '../SwitchBase/switchBaseRecipe';
import { useSwitchBase } from '../SwitchBase/useSwitchBase';
import { switchRecipe } from './Switch.recipe';
import type { SwitchProps } from './Switch.types';

/** A setting that is on or off. Its root takes `className` and `sx`; the `ref` and other props go to the moving part. */
export const Switch: (props: SwitchProps) => JSX.Element = defineComponent(
  switchRecipe,
  (props, render) => {
    const { classes, edge, type } = props;
    const control = useSwitch(props);
    const { getRootProps, ripple } = useSwitchBase(props, render, control);
    const icon = control.checked ? props.checkedIcon : props.icon;
    // The moving part is the root of the recipes that Switch extends, but these props are for Switch's own root.
    const moving = classes || edge ? render.with({ classes: { ...classes, root: undefined }, edge: false }) : render;

    return render.root(
      () => ({ ...render.propsOf('root') }),
      moving.switchBase(
        (external) => getRootProps(mergeProps(render.rest, external)),
        render.input((external) => control.getInputProps(type ? { type, ...external } : external)),
        icon === undefined ? render.thumb() : icon,
        ripple,
      ),
      render.track(),
    );
  },
  { deprecated: SWITCH_BASE_DEPRECATED },
);
