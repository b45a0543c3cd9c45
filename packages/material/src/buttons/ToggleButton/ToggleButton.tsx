'use client';
import { mergeProps, skipBuiltInHandler } from '@lamella/base/mergeProps';
import { ToggleGroupContext, useToggle } from '@lamella/base/toggleGroup';
import { useContext, type MouseEvent } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ExtendButtonBase } from '../ButtonBase/ButtonBase.types';
import { useButtonBase } from '../ButtonBase/useButtonBase';
import { PositionContext, SharedPropsContext, type SharedProps } from '../ToggleButtonGroup/ToggleButtonGroupContext';
import { toggleButtonRecipe } from './ToggleButton.recipe';
import type { ToggleButtonTypeMap } from './ToggleButton.types';

function useGroupProps(): SharedProps | undefined {
  const group = useContext(SharedPropsContext);
  const position = useContext(PositionContext);
  return position ? { ...group, className: `${group?.className} ${position}` } : group;
}

/** A button that shows whether its option is chosen. */
export const ToggleButton: ExtendButtonBase<ToggleButtonTypeMap> = defineComponent(
  toggleButtonRecipe,
  (props, render) => {
    const { disabled, onChange, onClick, selected, value } = props;
    // Outside a group it keeps no state: `selected` alone decides.
    const isGrouped = Boolean(useContext(ToggleGroupContext));
    const toggle = useToggle({ disabled, pressed: isGrouped ? selected : Boolean(selected), value });
    render.setState({ selected: toggle.pressed, focusRipple: props.focusRipple ?? !props.disableFocusRipple });
    const button = useButtonBase(props, render);

    function handleClick(event: MouseEvent<HTMLElement>): void {
      onClick?.(event, value);
      if (!onChange || event.defaultPrevented) return;
      onChange(event, value);
      skipBuiltInHandler(event);
    }

    return render.root(
      (external) => {
        // ButtonBase knows how to disable whichever element this is.
        const { disabled: _disabled, ...own } = toggle.getRootProps(mergeProps({ onClick: handleClick }, external));
        return button.getRootProps(own);
      },
      props.children,
      button.ripple,
    );
  },
  { useContextProps: useGroupProps },
);
