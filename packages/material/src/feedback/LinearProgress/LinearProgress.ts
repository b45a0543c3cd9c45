'use client';
import { getProgressProps, progressPercent } from '@lamella/base/progress';
import { useWarning } from '@lamella/base/warn';
import { useRtl } from '@lamella/system/RtlProvider';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  ElementProps,
  OverridableStringUnion,
  PaletteColorName,
  StyleProps,
  WithDefaults,
} from '../../engine/props.types';
import { linearProgressRecipe, type LinearProgressClasses } from './LinearProgress.recipe';

export interface LinearProgressPropsColorOverrides {}
export interface LinearProgressPropsVariantOverrides {}

export interface LinearProgressProps
  extends Omit<ElementProps<'span'>, 'children' | 'color'>, StyleProps<LinearProgressClasses> {
  /** A palette colour, or `inherit` for the colour of the text around. */
  color?: OverridableStringUnion<PaletteColorName | 'inherit', LinearProgressPropsColorOverrides> | undefined;
  /** The value at which the bar is full. */
  max?: number | undefined;
  /** The value at which the bar is empty. */
  min?: number | undefined;
  /** The progress of the determinate and buffer variants, from `min` to `max`. */
  value?: number | undefined;
  /** How much the buffer variant has loaded, from `min` to `max`. */
  valueBuffer?: number | undefined;
  /** Whether the progress is known, and has a buffer; `query` runs backwards. */
  variant?:
    | OverridableStringUnion<'determinate' | 'indeterminate' | 'buffer' | 'query', LinearProgressPropsVariantOverrides>
    | undefined;
}

export type LinearProgressOwnerState = WithDefaults<Omit<LinearProgressProps, 'classes'>, 'color' | 'max' | 'min'>;

/** A bar that fills as a task advances, or sweeps while its length is unknown. */
export const LinearProgress: (props: LinearProgressProps) => JSX.Element = defineComponent(
  linearProgressRecipe,
  (props, render) => {
    const { max, min, value, valueBuffer, variant } = props;
    const buffered = variant === 'buffer';
    const measured = buffered || variant === 'determinate';
    useWarning(
      'LinearProgress',
      process.env.NODE_ENV !== 'production' &&
        measured &&
        (value === undefined || (buffered && valueBuffer === undefined)) &&
        `has the ${variant} variant but no \`${value === undefined ? 'value' : 'valueBuffer'}\`. Pass a number from ${min} to ${max}, or use the indeterminate variant.`,
    );

    const direction = useRtl() ? -1 : 1;
    const filledTo = (amount = min): object => ({
      style: { transform: `translateX(${direction * (progressPercent(amount, min, max) - 100)}%)` },
    });

    return render.root(
      getProgressProps(measured ? value : undefined, min, max),
      buffered ? render.dashed() : null,
      render.bar1(measured ? filledTo(value) : null),
      variant === 'determinate' ? null : render.bar2(buffered ? filledTo(valueBuffer) : null),
    );
  },
);
