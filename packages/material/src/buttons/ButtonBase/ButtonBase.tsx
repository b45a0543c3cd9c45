'use client';
import { defineComponent } from '../../engine/defineComponent';
import { buttonBaseRecipe } from './ButtonBase.recipe';
import type { ButtonBaseTypeMap, ExtendButtonBase } from './ButtonBase.types';
import { useButtonBase } from './useButtonBase';

/** A button with no look of its own: focus, keyboard, links and ripples. */
export const ButtonBase: ExtendButtonBase<ButtonBaseTypeMap> = defineComponent(buttonBaseRecipe, (props, render) => {
  const { getRootProps, ripple } = useButtonBase(props, render);
  return render.root(getRootProps, props.children, ripple);
});
