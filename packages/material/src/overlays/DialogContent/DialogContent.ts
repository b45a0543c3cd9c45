'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { dialogContentRecipe, type DialogContentClasses } from './DialogContent.recipe';

export interface DialogContentProps extends ElementProps<'div'>, StyleProps<DialogContentClasses> {
  /** Draws a line above and below. */
  dividers?: boolean | undefined;
}

/** The part of a Dialog that scrolls. */
export const DialogContent: (props: DialogContentProps) => JSX.Element = defineComponent(dialogContentRecipe);
