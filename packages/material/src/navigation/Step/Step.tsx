'use client';
import { useStep } from '@lamella/base/stepper';
import { useMemo, type ElementType, type ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { useStepperSettings, type StepperContextType } from '../Stepper/StepperContext';
import { stepRecipe, type StepClasses } from './Step.recipe';
import { MisplacedStepContext, StepContext } from './StepContext';

export interface StepOwnProps extends StyleProps<StepClasses> {
  /** Sets the step as the current one or not, whatever its position. */
  active?: boolean | undefined;
  /** The step's parts, such as a StepLabel and a StepContent. */
  children?: ReactNode;
  /** Sets the step as done or not, whatever its position. */
  completed?: boolean | undefined;
  /** Sets the step and its StepButton as disabled or not, whatever its position. */
  disabled?: boolean | undefined;
  /** Keeps the step's content open while another step is the current one. */
  expanded?: boolean | undefined;
  /** The step's position from 0, in place of the one that the Stepper gives it. */
  index?: number | undefined;
  /** Whether the step is drawn as the last one, in place of what its position says. */
  last?: boolean | undefined;
}

export interface StepOwnerState
  extends Omit<StepOwnProps, 'classes'>, Partial<Pick<StepperContextType, 'alternativeLabel' | 'orientation'>> {}

export interface StepTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & StepOwnProps;
  defaultComponent: Root;
}

export type StepProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  StepTypeMap<AdditionalProps, Root>,
  Root
>;

/** One step of a Stepper, with the connector that leads to it. */
export const Step: OverridableComponent<StepTypeMap> = defineComponent(stepRecipe, (props, render) => {
  const { expanded } = props;
  const { activeStep, alternativeLabel, connector, nonLinear, orientation } = useStepperSettings();
  const { active, completed, disabled, index, last, misplaced, ref } = useStep({ ...props, activeStep, nonLinear });
  render.setState({ active, alternativeLabel, completed, disabled, index, last, orientation });
  const status = useMemo(
    () => ({ active, completed, disabled, expanded, icon: index === undefined ? undefined : index + 1, index, last }),
    [active, completed, disabled, expanded, index, last],
  );

  const line = index !== 0 && connector;
  return (
    <StepContext.Provider value={status}>
      <MisplacedStepContext.Provider value={misplaced}>
        {!alternativeLabel && line}
        {render.root({ ref }, alternativeLabel && line, props.children)}
      </MisplacedStepContext.Provider>
    </StepContext.Provider>
  );
});
