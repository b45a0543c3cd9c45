'use client';
import { ToggleGroupContext, useToggleGroup } from '@lamella/base/toggleGroup';
import { useMemo, type JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { withGroupPositions } from '../groupPositions';
import { toggleButtonGroupRecipe } from './ToggleButtonGroup.recipe';
import type { ToggleButtonGroupProps } from './ToggleButtonGroup.types';
import { PositionContext, SharedPropsContext } from './ToggleButtonGroupContext';

/** Joins toggle buttons into one row or column, for one choice or several. */
export const ToggleButtonGroup: (props: ToggleButtonGroupProps) => JSX.Element = defineComponent(
  toggleButtonGroupRecipe,
  (props, render) => {
    const { color, disabled, fullWidth, size } = props;
    // Only `defaultValue` makes the group keep its own value. Without it, an undefined `value` selects nothing.
    const isEmpty = props.value === undefined && props.defaultValue === undefined;
    const { context, getRootProps, inputs } = useToggleGroup(isEmpty ? { ...props, value: null } : props);
    const className = render.classOf('grouped');
    const shared = useMemo(
      () => ({ className, color, disabled, fullWidth, size }),
      [className, color, disabled, fullWidth, size],
    );

    return render.root(
      getRootProps,
      <ToggleGroupContext.Provider value={context}>
        <SharedPropsContext.Provider value={shared}>
          {withGroupPositions(props.children, PositionContext, (position) => render.classOf(position))}
        </SharedPropsContext.Provider>
      </ToggleGroupContext.Provider>,
      inputs,
    );
  },
);
