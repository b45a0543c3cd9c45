'use client';
import type { JSX, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { StyleProps } from '../../engine/props.types';
import type { PaperProps } from '../../surfaces/Paper';
import { snackbarContentRecipe, type SnackbarContentClasses } from './SnackbarContent.recipe';

export interface SnackbarContentProps
  extends Omit<PaperProps, 'children' | 'classes' | 'sx'>, StyleProps<SnackbarContentClasses> {
  /** Buttons that follow the message. */
  action?: ReactNode;
  /** The text. */
  message?: ReactNode;
}

/** The dark bar of a snackbar, which screen readers announce at once unless it is given another `role`. */
export const SnackbarContent: (props: SnackbarContentProps) => JSX.Element = defineComponent(
  snackbarContentRecipe,
  ({ action, message, role }, render) =>
    render.root({ role }, render.message(null, message), action ? render.action(null, action) : null),
);
