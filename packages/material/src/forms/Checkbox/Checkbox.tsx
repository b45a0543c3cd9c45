'use client';
import { useCheckbox } from '@lamella/base/checkbox';
import type { JSX } from 'react';
import { CheckBoxIcon } from '../../data-display/icons/CheckBoxIcon';
import { CheckBoxOutlineBlankIcon } from '../../data-display/icons/CheckBoxOutlineBlankIcon';
import { IndeterminateCheckBoxIcon } from '../../data-display/icons/IndeterminateCheckBoxIcon';
import { defineComponent } from '../../engine/defineComponent';
import { SWITCH_BASE_DEPRECATED } from '../SwitchBase/switchBaseRecipe';
import { useSwitchBase, withIconSize } from '../SwitchBase/useSwitchBase';
import { checkboxRecipe } from './Checkbox.recipe';
import type { CheckboxProps } from './Checkbox.types';

const ICONS = {
  icon: CheckBoxOutlineBlankIcon,
  checkedIcon: CheckBoxIcon,
  indeterminateIcon: IndeterminateCheckBoxIcon,
};

/** A box that is checked or not, or stands for a partly checked set. */
export const Checkbox: (props: CheckboxProps) => JSX.Element = defineComponent(
  checkboxRecipe,
  (props, render) => {
    const { indeterminate, size } = props;
    const checkbox = useCheckbox(props);
    const { getRootProps, ripple } = useSwitchBase(props, render, checkbox);
    const shown = indeterminate ? 'indeterminateIcon' : checkbox.checked ? 'checkedIcon' : 'icon';
    const Icon = ICONS[shown];
    return render.root(
      getRootProps,
      render.input((external) => checkbox.getInputProps({ 'data-indeterminate': indeterminate, ...external })),
      props[shown] === undefined ? <Icon fontSize={size as 'medium'} /> : withIconSize(props[shown], size),
      ripple,
    );
  },
  { deprecated: SWITCH_BASE_DEPRECATED },
);
