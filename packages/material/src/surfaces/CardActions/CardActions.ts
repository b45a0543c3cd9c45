'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { cardActionsRecipe, type CardActionsClasses } from './CardActions.recipe';

export interface CardActionsProps extends ElementProps<'div'>, StyleProps<CardActionsClasses> {
  /** Leaves no gap between the buttons. */
  disableSpacing?: boolean | undefined;
}

/** The row of buttons at the foot of a Card. */
export const CardActions: (props: CardActionsProps) => JSX.Element = defineComponent(cardActionsRecipe);
