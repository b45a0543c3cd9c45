'use client';
import type { StepState } from '@lamella/base/stepper';
import type { JSX, ReactElement } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { useStepStatus } from '../Step/StepContext';
import { useStepperSettings, type StepperContextType } from '../Stepper/StepperContext';
import { stepConnectorRecipe, type StepConnectorClasses } from './StepConnector.recipe';

export type StepConnectorIcon = ReactElement | string | number;

export interface StepConnectorProps extends Omit<ElementProps<'div'>, 'children'>, StyleProps<StepConnectorClasses> {}

export type StepConnectorOwnerState = Partial<StepState & Pick<StepperContextType, 'alternativeLabel' | 'orientation'>>;

/** The line between two steps. It has the state of the step that it leads to. */
export const StepConnector: (props: StepConnectorProps) => JSX.Element = defineComponent(
  stepConnectorRecipe,
  (_props, render) => {
    const { alternativeLabel, orientation = 'horizontal' } = useStepperSettings();
    const { active, completed, disabled } = useStepStatus();
    render.setState({ active, alternativeLabel, completed, disabled, orientation });
    return render.root(null, render.line());
  },
);
