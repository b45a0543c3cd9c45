'use client';
import type { ElementType, JSX, ReactNode } from 'react';
import { defineComponent, type Render } from '../../engine/defineComponent';
import type { CreateSlotsAndSlotProps, SlotComponent, SlotProps, StyleProps } from '../../engine/props.types';
import type { LinearProgressProps } from '../../feedback/LinearProgress';
import type { PaperProps } from '../../surfaces/Paper/Paper';
import { mobileStepperRecipe, type MobileStepperClasses } from './MobileStepper.recipe';

export interface MobileStepperSlots {
  /** The bar. The default is Paper. */
  root: ElementType;
  /** The indicator of the progress variant. The default is LinearProgress. */
  progress: ElementType;
  /** The row of dots. */
  dots: ElementType;
  /** Each dot. */
  dot: ElementType;
}

export interface MobileStepperRootSlotPropsOverrides {}
export interface MobileStepperProgressSlotPropsOverrides {}
export interface MobileStepperDotsSlotPropsOverrides {}
export interface MobileStepperDotSlotPropsOverrides {}

export type MobileStepperSlotsAndSlotProps = CreateSlotsAndSlotProps<
  MobileStepperSlots,
  {
    root: SlotProps<SlotComponent<PaperProps>, MobileStepperRootSlotPropsOverrides, MobileStepperOwnerState>;
    progress: SlotProps<
      SlotComponent<LinearProgressProps>,
      MobileStepperProgressSlotPropsOverrides,
      MobileStepperOwnerState
    >;
    dots: SlotProps<'div', MobileStepperDotsSlotPropsOverrides, MobileStepperOwnerState>;
    dot: SlotProps<'div', MobileStepperDotSlotPropsOverrides, MobileStepperOwnerState>;
  }
>;

export interface MobileStepperProps
  extends
    Omit<PaperProps, 'children' | 'classes' | 'sx' | 'variant'>,
    StyleProps<MobileStepperClasses>,
    MobileStepperSlotsAndSlotProps {
  /** The index of the current step, from 0. */
  activeStep?: number | undefined;
  /** The control that goes back a step. */
  backButton: ReactNode;
  /** @deprecated Use `slotProps.progress`. */
  LinearProgressProps?: Partial<LinearProgressProps> | undefined;
  /** The control that goes on a step. */
  nextButton: ReactNode;
  /** The edge of the screen that the bar is fixed to, or `static` to leave it in the flow. */
  position?: 'bottom' | 'top' | 'static' | undefined;
  /** How many steps there are. */
  steps: number;
  /** How progress is shown. */
  variant?: 'text' | 'dots' | 'progress' | undefined;
}

export interface MobileStepperOwnerState extends Omit<MobileStepperProps, 'slots' | 'slotProps'> {
  /** Set for the dot of the current step. */
  dotActive?: boolean | undefined;
}

function indicator(
  { activeStep = 0, steps, variant }: MobileStepperOwnerState,
  render: Render<MobileStepperOwnerState, keyof MobileStepperSlots>,
): ReactNode {
  if (variant === 'text') return `${activeStep + 1} / ${steps}`;
  if (variant === 'progress') {
    const share = steps > 1 ? Math.min(Math.max(activeStep / (steps - 1), 0), 1) : 1;
    return render.progress({ variant: 'determinate', value: Math.ceil(share * 100) });
  }
  if (variant !== 'dots') return null;
  const dots = Array.from({ length: steps }, (_, index) => render.with({ dotActive: index === activeStep }).dot());
  return render.dots(null, ...dots);
}

const FLAT = { elevation: 0, square: true };

/** A compact stepper: the progress between a back and a next button. */
export const MobileStepper: (props: MobileStepperProps) => JSX.Element = defineComponent(
  mobileStepperRecipe,
  (props, render) => render.root(FLAT, props.backButton, indicator(props, render), props.nextButton),
  { deprecated: { LinearProgressProps: 'slotProps.progress' } },
);
