'use client';
import { RadioGroupContext, useRadioGroup } from '@lamella/base/radioGroup';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { useInheritedState } from '../FormControl/useFormControl';
import { radioGroupRecipe } from './RadioGroup.recipe';
import type { RadioGroupProps } from './RadioGroup.types';

/** A column or row of radios, which holds the value of the checked one. */
export const RadioGroup: (props: RadioGroupProps) => JSX.Element = defineComponent(
  radioGroupRecipe,
  (props, render) => {
    useInheritedState(props, render, ['error']);
    const { context, getRootProps } = useRadioGroup(props);
    return render.root(
      getRootProps,
      <RadioGroupContext.Provider value={context}>{props.children}</RadioGroupContext.Provider>,
    );
  },
);
