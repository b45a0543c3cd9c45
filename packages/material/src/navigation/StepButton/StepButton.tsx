'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { unwrapLazy } from '@lamella/base/serverElements';
import { stepButtonAttributes } from '@lamella/base/stepper';
import { cloneElement, type ElementType, type ReactElement, type ReactNode } from 'react';
import type {
  ButtonBaseOwnerState,
  ExtendButtonBase,
  ExtendButtonBaseTypeMap,
} from '../../buttons/ButtonBase/ButtonBase.types';
import { useButtonBase } from '../../buttons/ButtonBase/useButtonBase';
import { defineComponent } from '../../engine/defineComponent';
import type { PolymorphicProps, StyleProps } from '../../engine/props.types';
import { isMuiElement } from '../../utils/isMuiElement';
import { useStepStatus } from '../Step/StepContext';
import { StepLabel, type StepLabelProps } from '../StepLabel/StepLabel';
import { useStepperSettings, type StepperContextType } from '../Stepper/StepperContext';
import { stepButtonRecipe, type StepButtonClasses } from './StepButton.recipe';

export interface StepButtonOwnProps extends StyleProps<StepButtonClasses> {
  /** The step's title, or a whole StepLabel. */
  children?: ReactNode;
  /** What the label's icon shows in place of the step's number. */
  icon?: ReactNode;
  /** A note under the title. */
  optional?: ReactNode;
}

export interface StepButtonOwnerState extends ButtonBaseOwnerState, Omit<StepButtonOwnProps, 'classes'> {
  orientation?: StepperContextType['orientation'] | undefined;
}

export type StepButtonTypeMap<
  AdditionalProps = unknown,
  Root extends ElementType = 'button',
> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & StepButtonOwnProps;
  defaultComponent: Root;
}>;

export type StepButtonProps<Root extends ElementType = 'button', AdditionalProps = unknown> = PolymorphicProps<
  StepButtonTypeMap<AdditionalProps, Root>,
  Root
>;

function labelOf({ children, icon, optional }: StepButtonOwnerState): ReactElement {
  if (isMuiElement(children, ['StepLabel']))
    return cloneElement(unwrapLazy(children) as ReactElement<StepLabelProps>, { icon, optional });
  return (
    <StepLabel icon={icon} optional={optional}>
      {children}
    </StepLabel>
  );
}

function useDisabledStep(): { disabled: true } | undefined {
  return useStepStatus().disabled ? { disabled: true } : undefined;
}

/** A step's label as a button, for going to that step. */
export const StepButton: ExtendButtonBase<StepButtonTypeMap> = defineComponent(
  stepButtonRecipe,
  (props, render) => {
    const { orientation } = useStepperSettings();
    const attributes = stepButtonAttributes(useStepStatus());
    const className = render.classOf('touchRipple', props.TouchRippleProps?.className);
    render.setState({ orientation, TouchRippleProps: { ...props.TouchRippleProps, className } });
    const { getRootProps, ripple } = useButtonBase(props, render);
    return render.root((external) => getRootProps(mergeProps(attributes, external)), labelOf(props), ripple);
  },
  { useContextProps: useDisabledStep },
);
