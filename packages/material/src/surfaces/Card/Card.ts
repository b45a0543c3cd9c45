'use client';
import { useDefaultProps } from '@lamella/system/DefaultPropsProvider';
import type { ElementType } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { PaperOwnProps } from '../Paper';
import { cardRecipe, type CardClasses } from './Card.recipe';

export interface CardPropsColorOverrides {}

export interface CardOwnProps extends Omit<PaperOwnProps, 'classes' | 'sx'>, StyleProps<CardClasses> {
  /** Lifts the card to elevation 8, unless `elevation` is set. */
  raised?: boolean | undefined;
}

export interface CardTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & CardOwnProps;
  defaultComponent: Root;
}

export type CardProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  CardTypeMap<AdditionalProps, Root>,
  Root
>;

const PAPER = { name: 'MuiPaper', props: {} as PaperOwnProps };

/** A surface for content and actions on one subject. */
export const Card: OverridableComponent<CardTypeMap> = defineComponent(cardRecipe, (props, render) => {
  const { elevation: resting = 1 } = useDefaultProps(PAPER);
  render.setState({ elevation: props.elevation ?? (props.raised ? 8 : resting) });
  return render.root();
});
