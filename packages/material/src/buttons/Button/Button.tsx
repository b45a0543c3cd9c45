'use client';
import { useContext } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ExtendButtonBase } from '../ButtonBase/ButtonBase.types';
import { useButtonBase } from '../ButtonBase/useButtonBase';
import {
  ButtonGroupButtonContext,
  ButtonGroupContext,
  type ButtonGroupContextType,
} from '../ButtonGroup/ButtonGroupContext';
import { useLoading } from '../useLoading';
import { buttonRecipe } from './Button.recipe';
import type { ButtonTypeMap } from './Button.types';

function useGroupProps(): ButtonGroupContextType {
  const group = useContext(ButtonGroupContext);
  const position = useContext(ButtonGroupButtonContext);
  return position ? { ...group, className: `${group.className ?? ''} ${position}` } : group;
}

/** A button with a label, for the actions of a page, form or dialog. */
export const Button: ExtendButtonBase<ButtonTypeMap> = defineComponent(
  buttonRecipe,
  (props, render) => {
    const { loading, loadingPosition } = props;
    const indicator = useLoading(props, render);
    const placeholderAt = (side: string) => loading && loadingPosition === side && render.loadingIconPlaceholder();
    const startIcon = props.startIcon || placeholderAt('start');
    const endIcon = props.endIcon || placeholderAt('end');

    render.setState({ focusRipple: props.focusRipple ?? !props.disableFocusRipple });
    const { getRootProps, ripple } = useButtonBase(props, render);
    return render.root(
      getRootProps,
      startIcon ? render.startIcon(null, startIcon) : null,
      loadingPosition === 'end' ? null : indicator,
      props.children,
      loadingPosition === 'end' ? indicator : null,
      endIcon ? render.endIcon(null, endIcon) : null,
      ripple,
    );
  },
  { useContextProps: useGroupProps },
);
