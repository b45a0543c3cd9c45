'use client';
import type { ElementType } from 'react';
import type { ButtonBaseProps, ExtendButtonBase, ExtendButtonBaseTypeMap } from '../../buttons/ButtonBase';
import { useButtonBase } from '../../buttons/ButtonBase/useButtonBase';
import { defineComponent } from '../../engine/defineComponent';
import type {
  CreateSlotsAndSlotProps,
  PolymorphicProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import { cardActionAreaRecipe, type CardActionAreaClasses } from './CardActionArea.recipe';

export interface CardActionAreaSlots {
  /** The button. */
  root: ElementType;
  /** The tint that shows hover and keyboard focus. */
  focusHighlight: ElementType;
}

export type CardActionAreaSlotsAndSlotProps = CreateSlotsAndSlotProps<
  CardActionAreaSlots,
  {
    root: SlotProps<SlotComponent<ButtonBaseProps>, object, CardActionAreaOwnerState>;
    focusHighlight: SlotProps<'span', object, CardActionAreaOwnerState>;
  }
>;

export interface CardActionAreaOwnProps extends StyleProps<CardActionAreaClasses> {
  /** A class for the root while it has keyboard focus. */
  focusVisibleClassName?: string | undefined;
}

export interface CardActionAreaOwnerState extends Omit<CardActionAreaProps, 'slots' | 'slotProps'> {}

export type CardActionAreaTypeMap<
  AdditionalProps = unknown,
  Root extends ElementType = 'button',
> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & CardActionAreaOwnProps & CardActionAreaSlotsAndSlotProps;
  defaultComponent: Root;
}>;

export type CardActionAreaProps<Root extends ElementType = 'button', AdditionalProps = unknown> = PolymorphicProps<
  CardActionAreaTypeMap<AdditionalProps, Root>,
  Root
>;

/** Makes a part of a Card one large button or link. */
export const CardActionArea: ExtendButtonBase<CardActionAreaTypeMap> = defineComponent(
  cardActionAreaRecipe,
  (props, render) => {
    const { getRootProps, ripple } = useButtonBase(props, render);
    return render.root(getRootProps, props.children, render.focusHighlight(), ripple);
  },
);
