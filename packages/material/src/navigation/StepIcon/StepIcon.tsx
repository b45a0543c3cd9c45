'use client';
import type { HTMLAttributes, JSX, ReactNode, Ref } from 'react';
import { CheckCircleIcon } from '../../data-display/icons/CheckCircleIcon';
import { WarningIcon } from '../../data-display/icons/WarningIcon';
import type { SvgIconOwnProps } from '../../data-display/SvgIcon/SvgIcon';
import { defineComponent } from '../../engine/defineComponent';
import type { StyleProps } from '../../engine/props.types';
import { stepIconRecipe, type StepIconClasses } from './StepIcon.recipe';

export interface StepIconProps
  extends
    Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'color'>,
    Omit<SvgIconOwnProps, 'children' | 'classes' | 'sx'>,
    StyleProps<StepIconClasses> {
  /** Colours the icon as the current step's. */
  active?: boolean | undefined;
  /** Shows a tick. */
  completed?: boolean | undefined;
  /** Shows a warning sign. */
  error?: boolean | undefined;
  /** A number or text to show in a disc. Any other node is rendered as it is. */
  icon: ReactNode;
  /** A ref to the root element. */
  ref?: Ref<unknown> | undefined;
}

export type StepIconOwnerState = Omit<StepIconProps, 'classes'>;

const DISC = <circle cx="12" cy="12" r="12" />;
const CENTERED = { x: 12, y: 12, textAnchor: 'middle', dominantBaseline: 'central' };

/** A step's number, or the sign that it is done or has failed. */
export const StepIcon: (props: StepIconProps) => JSX.Element = defineComponent(
  stepIconRecipe,
  ({ completed, error, icon }, render) => {
    if (typeof icon !== 'number' && typeof icon !== 'string') return icon;
    if (error || completed) return render.root({ as: error ? WarningIcon : CheckCircleIcon });
    return render.root(null, DISC, render.text(CENTERED, icon));
  },
);
