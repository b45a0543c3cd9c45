'use client';
import { useMemo } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { withGroupPositions } from '../groupPositions';
import { buttonGroupRecipe } from './ButtonGroup.recipe';
import type { ButtonGroupTypeMap } from './ButtonGroup.types';
import { ButtonGroupButtonContext, ButtonGroupContext } from './ButtonGroupContext';

/** Joins related buttons into one row or column, and gives them their props. */
export const ButtonGroup: OverridableComponent<ButtonGroupTypeMap> = defineComponent(
  buttonGroupRecipe,
  (props, render) => {
    const { color, disabled, disableElevation, disableFocusRipple, disableRipple, fullWidth, size, variant } = props;
    const className = render.classOf('grouped');
    const shared = useMemo(
      () => ({
        className,
        color,
        disabled,
        disableElevation,
        disableFocusRipple,
        disableRipple,
        fullWidth,
        size,
        variant,
      }),
      [className, color, disabled, disableElevation, disableFocusRipple, disableRipple, fullWidth, size, variant],
    );
    return render.root(
      { role: 'group' },
      <ButtonGroupContext.Provider value={shared}>
        {withGroupPositions(props.children, ButtonGroupButtonContext, (position) => render.classOf(position))}
      </ButtonGroupContext.Provider>,
    );
  },
);
