'use client';
import { useStepOrder } from '@lamella/base/stepper';
import { useMemo, type ElementType, type ReactElement, type ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { PaperOwnProps } from '../../surfaces/Paper/Paper';
import { StepConnector } from '../StepConnector/StepConnector';
import { stepperRecipe, type StepperClasses } from './Stepper.recipe';
import { StepperContext } from './StepperContext';

export type Orientation = 'horizontal' | 'vertical';

export interface StepperOwnProps
  extends StyleProps<StepperClasses>, Pick<PaperOwnProps, 'elevation' | 'square' | 'variant'> {
  /** The index of the current step, from 0. With -1, every step is still ahead. */
  activeStep?: number | undefined;
  /** Puts each label under its icon, in a horizontal stepper. */
  alternativeLabel?: boolean | undefined;
  /** The steps, which may sit in fragments and in components of your own. */
  children?: ReactNode;
  /** What is drawn between steps, or null for nothing. */
  connector?: ReactElement | null | undefined;
  /** Lets steps be taken in any order: none is completed or disabled by its position. */
  nonLinear?: boolean | undefined;
  /** The direction in which steps follow each other. */
  orientation?: Orientation | undefined;
}

export type StepperOwnerState = Omit<StepperOwnProps, 'classes'>;

export interface StepperTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & StepperOwnProps;
  defaultComponent: Root;
}

export type StepperProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  StepperTypeMap<AdditionalProps, Root>,
  Root
>;

const LINE = <StepConnector />;

/** Shows progress through a sequence of steps. */
export const Stepper: OverridableComponent<StepperTypeMap> = defineComponent(stepperRecipe, (props, render) => {
  const { activeStep, alternativeLabel, connector = LINE, nonLinear, orientation } = props;
  const settings = useMemo(
    () => ({ activeStep, alternativeLabel, connector, nonLinear, orientation }),
    [activeStep, alternativeLabel, connector, nonLinear, orientation],
  );
  const steps = useStepOrder(props.children);
  return <StepperContext.Provider value={settings}>{render.root(null, steps)}</StepperContext.Provider>;
});
