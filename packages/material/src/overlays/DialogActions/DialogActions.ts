'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { dialogActionsRecipe, type DialogActionsClasses } from './DialogActions.recipe';

export interface DialogActionsProps extends ElementProps<'div'>, StyleProps<DialogActionsClasses> {
  /** Leaves no gap between the buttons. */
  disableSpacing?: boolean | undefined;
}

/** The row of buttons at the foot of a Dialog. */
export const DialogActions: (props: DialogActionsProps) => JSX.Element = defineComponent(dialogActionsRecipe);
