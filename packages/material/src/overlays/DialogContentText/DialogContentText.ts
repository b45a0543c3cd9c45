'use client';
import type { ElementType } from 'react';
import type { TypographyOwnProps } from '../../data-display/Typography';
import { typographyRootProps } from '../../data-display/Typography/typographyRootProps';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { dialogContentTextRecipe, type DialogContentTextClasses } from './DialogContentText.recipe';

export interface DialogContentTextOwnProps
  extends Omit<TypographyOwnProps, 'classes' | 'sx'>, StyleProps<DialogContentTextClasses> {}

export interface DialogContentTextTypeMap<AdditionalProps = unknown, Root extends ElementType = 'span'> {
  props: AdditionalProps & DialogContentTextOwnProps;
  defaultComponent: Root;
}

export type DialogContentTextProps<Root extends ElementType = 'span', AdditionalProps = unknown> = PolymorphicProps<
  DialogContentTextTypeMap<AdditionalProps, Root>,
  Root
>;

/** A paragraph in a Dialog. */
export const DialogContentText: OverridableComponent<DialogContentTextTypeMap> = defineComponent(
  dialogContentTextRecipe,
  (props, render) => render.root({ ...typographyRootProps(props, render.theme), as: 'p' }),
  { systemProps: true },
);
