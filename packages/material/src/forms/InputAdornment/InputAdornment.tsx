'use client';
import type { ElementType, ReactNode } from 'react';
import { Typography } from '../../data-display/Typography/Typography';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { blankLine } from '../blankLine';
import { useInheritedState } from '../FormControl/useFormControl';
import { outsideFormControl } from '../FormControl/useFormControlProvider';
import { inputAdornmentRecipe, type InputAdornmentClasses } from './InputAdornment.recipe';

export interface InputAdornmentOwnProps extends StyleProps<InputAdornmentClasses> {
  /** An icon, a button or a short text. */
  children?: ReactNode;
  /** Lets clicks through, so that they focus the input. */
  disablePointerEvents?: boolean | undefined;
  /** Renders a text as it is, with no Typography around it. */
  disableTypography?: boolean | undefined;
  /** The side of the input on which it stands. */
  position: 'start' | 'end';
  /** The kind of field. The default is the FormControl's. */
  variant?: 'standard' | 'outlined' | 'filled' | undefined;
}

export interface InputAdornmentOwnerState extends Omit<InputAdornmentOwnProps, 'classes'> {
  hiddenLabel?: boolean | undefined;
  size?: string | undefined;
}

export interface InputAdornmentTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & InputAdornmentOwnProps;
  defaultComponent: Root;
}

export type InputAdornmentProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  InputAdornmentTypeMap<AdditionalProps, Root>,
  Root
>;

const INHERITED = ['hiddenLabel', 'size', 'variant'] as const;

/** A unit, icon or button inside a field, before or after its text. */
export const InputAdornment: OverridableComponent<InputAdornmentTypeMap> = defineComponent(
  inputAdornmentRecipe,
  (props, render) => {
    const { children } = props;
    useInheritedState(props, render, INHERITED);
    return outsideFormControl(
      typeof children === 'string' && !props.disableTypography
        ? render.root(null, <Typography color="textSecondary">{children}</Typography>)
        : // The first child sets the field's baseline, and an icon has none.
          render.root(null, props.position === 'start' ? blankLine : null, children),
    );
  },
);
