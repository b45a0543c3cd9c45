'use client';
import type { JSX } from 'react';
import type { TypographyProps } from '../../data-display/Typography';
import { typographyRootProps } from '../../data-display/Typography/typographyRootProps';
import { defineComponent } from '../../engine/defineComponent';
import type { StyleProps } from '../../engine/props.types';
import { alertTitleRecipe, type AlertTitleClasses } from './AlertTitle.recipe';

export interface AlertTitleProps
  extends Omit<TypographyProps<'div'>, 'classes' | 'sx'>, StyleProps<AlertTitleClasses> {}

/** A bold first line in an Alert. */
export const AlertTitle: (props: AlertTitleProps) => JSX.Element = defineComponent(
  alertTitleRecipe,
  (props, render) => render.root({ ...typographyRootProps(props, render.theme), as: 'div' }),
  { systemProps: true },
);
