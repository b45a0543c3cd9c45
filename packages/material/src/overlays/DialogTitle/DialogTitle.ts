'use client';
import { useContext, type ElementType } from 'react';
import type { TypographyOwnProps } from '../../data-display/Typography';
import { typographyRootProps } from '../../data-display/Typography/typographyRootProps';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { DialogTitleIdContext } from '../Dialog/DialogTitleIdContext';
import { dialogTitleRecipe, type DialogTitleClasses } from './DialogTitle.recipe';

export interface DialogTitleOwnProps
  extends Omit<TypographyOwnProps, 'classes' | 'sx'>, StyleProps<DialogTitleClasses> {}

export interface DialogTitleTypeMap<AdditionalProps = unknown, Root extends ElementType = 'span'> {
  props: AdditionalProps & DialogTitleOwnProps;
  defaultComponent: Root;
}

export type DialogTitleProps<Root extends ElementType = 'span', AdditionalProps = unknown> = PolymorphicProps<
  DialogTitleTypeMap<AdditionalProps, Root>,
  Root
>;

/** The heading that names a Dialog. */
export const DialogTitle: OverridableComponent<DialogTitleTypeMap> = defineComponent(
  dialogTitleRecipe,
  (props, render) => {
    const titleId = useContext(DialogTitleIdContext);
    render.rest.id ??= titleId;
    return render.root({ ...typographyRootProps(props, render.theme), as: 'h2' });
  },
  { systemProps: true },
);
