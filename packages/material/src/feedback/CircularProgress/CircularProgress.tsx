'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  ElementProps,
  OverridableStringUnion,
  PaletteColorName,
  StyleProps,
  WithDefaults,
} from '../../engine/props.types';
import { circularProgressRecipe, type CircularProgressClasses } from './CircularProgress.recipe';

export interface CircularProgressPropsColorOverrides {}
export interface CircularProgressPropsVariantOverrides {}

export interface CircularProgressProps
  extends Omit<ElementProps<'span'>, 'children' | 'color'>, StyleProps<CircularProgressClasses> {
  /** A palette colour, or `inherit` for the colour of the text around. */
  color?: OverridableStringUnion<PaletteColorName | 'inherit', CircularProgressPropsColorOverrides> | undefined;
  /** Keeps the arc of an indeterminate spinner at one length, which stays smooth under load. */
  disableShrink?: boolean | undefined;
  /** Draws the whole circle faintly behind the arc. */
  enableTrackSlot?: boolean | undefined;
  /** The value at which the circle is full. */
  max?: number | undefined;
  /** The value at which the circle is empty. */
  min?: number | undefined;
  /** The diameter, in pixels or as a CSS length. */
  size?: number | string | undefined;
  /** The width of the stroke, in 44ths of the diameter. */
  thickness?: number | undefined;
  /** The progress of the determinate variant, from `min` to `max`. */
  value?: number | undefined;
  /** Whether the progress is known. */
  variant?: OverridableStringUnion<'determinate' | 'indeterminate', CircularProgressPropsVariantOverrides> | undefined;
}

export type CircularProgressOwnerState = WithDefaults<
  Omit<CircularProgressProps, 'classes'>,
  'max' | 'min' | 'thickness'
>;

const BOX = 44;

/** A spinner, or a ring that fills as a task advances. */
export const CircularProgress: (props: CircularProgressProps) => JSX.Element = defineComponent(
  circularProgressRecipe,
  (props, render) => {
    const { max, min, size, thickness, value = min } = props;
    const determinate = props.variant === 'determinate';
    const ring = { cx: BOX, cy: BOX, r: (BOX - thickness) / 2, fill: 'none', strokeWidth: thickness };
    const length = 2 * Math.PI * ring.r;
    const remaining = max > min ? (max - value) / (max - min) : 1;
    const arc = { strokeDasharray: length.toFixed(3), strokeDashoffset: `${(remaining * length).toFixed(3)}px` };
    const range =
      min === 0 && max === 100
        ? { 'aria-valuenow': Math.round(value) }
        : { 'aria-valuenow': value, 'aria-valuemin': min, 'aria-valuemax': max };

    return render.root(
      {
        role: 'progressbar',
        style: { width: size, height: size, ...(determinate && { transform: 'rotate(-90deg)' }) },
        ...(determinate && range),
      },
      render.svg(
        { viewBox: `${BOX / 2} ${BOX / 2} ${BOX} ${BOX}` },
        props.enableTrackSlot ? render.track({ ...ring, 'aria-hidden': true }) : null,
        render.circle({ ...ring, style: determinate ? arc : undefined }),
      ),
    );
  },
);
