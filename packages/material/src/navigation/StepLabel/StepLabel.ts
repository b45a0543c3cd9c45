'use client';
import type { ElementType, HTMLAttributes, HTMLProps, JSX, ReactNode, Ref } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { CreateSlotsAndSlotProps, SlotComponent, SlotProps, StyleProps } from '../../engine/props.types';
import { useStepStatus } from '../Step/StepContext';
import type { StepConnectorOwnerState } from '../StepConnector/StepConnector';
import type { StepIconProps } from '../StepIcon/StepIcon';
import { useStepperSettings } from '../Stepper/StepperContext';
import { stepLabelRecipe, type StepLabelClasses } from './StepLabel.recipe';

export interface StepLabelSlots {
  /** The outermost element. */
  root: ElementType;
  /** The element around the title. */
  label: ElementType;
  /** The icon, which gets `active`, `completed`, `error` and `icon`. The default is StepIcon. */
  stepIcon: ElementType;
}

export type StepLabelSlotsAndSlotProps = CreateSlotsAndSlotProps<
  StepLabelSlots,
  {
    root: SlotProps<'span', object, StepLabelOwnerState>;
    label: SlotProps<'span', object, StepLabelOwnerState>;
    stepIcon: SlotProps<SlotComponent<StepIconProps>, object, StepLabelOwnerState>;
  }
>;

export interface StepLabelProps
  extends HTMLAttributes<HTMLDivElement>, StyleProps<StepLabelClasses>, StepLabelSlotsAndSlotProps {
  /** @deprecated Use `slotProps`. */
  componentsProps?: { label?: HTMLProps<HTMLSpanElement> | undefined } | undefined;
  /** Shows the step as failed. */
  error?: boolean | undefined;
  /** What the icon shows in place of the step's number. */
  icon?: ReactNode;
  /** A note under the title. */
  optional?: ReactNode;
  /** A ref to the root element. */
  ref?: Ref<unknown> | undefined;
  /** @deprecated Use `slots.stepIcon`. */
  StepIconComponent?: ElementType<StepIconProps> | undefined;
  /** @deprecated Use `slotProps.stepIcon`. */
  StepIconProps?: Partial<StepIconProps> | undefined;
}

export interface StepLabelOwnerState extends StepLabelProps, StepConnectorOwnerState {}

/** A step's icon and title. */
export const StepLabel: ((props: StepLabelProps) => JSX.Element) & { muiName: string } = defineComponent(
  stepLabelRecipe,
  (props, render) => {
    const { alternativeLabel, orientation } = useStepperSettings();
    const { active, completed, disabled, icon: number } = useStepStatus();
    render.setState({ active, alternativeLabel, completed, disabled, orientation });

    const { children, error } = props;
    const icon = props.icon || number;
    return render.root(
      null,
      icon || props.slots?.stepIcon
        ? render.iconContainer(null, render.stepIcon({ active, completed, error, icon }))
        : null,
      render.labelContainer(null, children || children === 0 ? render.label(null, children) : null, props.optional),
    );
  },
  {
    deprecated: {
      componentsProps: 'slotProps',
      StepIconComponent: 'slots.stepIcon',
      StepIconProps: 'slotProps.stepIcon',
    },
    muiName: 'StepLabel',
  },
);
