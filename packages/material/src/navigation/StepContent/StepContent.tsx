'use client';
import { useWarning } from '@lamella/base/warn';
import { Fragment, useContext, type ElementType, type JSX, type JSXElementConstructor, type ReactElement } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, CreateSlotsAndSlotProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { CollapseProps } from '../../transitions/Collapse/Collapse.types';
import { timeoutFor } from '../../transitions/timing';
import type { TransitionProps } from '../../transitions/transitions';
import { MisplacedStepContext, useStepStatus } from '../Step/StepContext';
import { useStepperSettings } from '../Stepper/StepperContext';
import { stepContentRecipe, type StepContentClasses } from './StepContent.recipe';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- transitions are typed for a child with any props
type Transition = JSXElementConstructor<TransitionProps & { children: ReactElement<unknown, any> }>;

export interface StepContentSlots {
  /** What opens and closes the content. The default is Collapse. */
  transition?: Transition | undefined;
}

export type StepContentSlotsAndSlotProps = CreateSlotsAndSlotProps<
  StepContentSlots,
  { transition: SlotProps<ElementType, Partial<CollapseProps>, StepContentOwnerState> }
>;

export interface StepContentProps
  extends ElementProps<'div'>, StyleProps<StepContentClasses>, StepContentSlotsAndSlotProps {
  /** @deprecated Use `slots.transition`. */
  TransitionComponent?: Transition | undefined;
  /** How long opening and closing take, in milliseconds, or `auto` to go by the height. */
  transitionDuration?: TransitionProps['timeout'] | 'auto' | undefined;
  /** @deprecated Use `slotProps.transition`. */
  TransitionProps?: TransitionProps | undefined;
}

export interface StepContentOwnerState extends StepContentProps {
  last?: boolean | undefined;
}

/** The body of a step in a vertical Stepper. It is mounted while the step is active or expanded. */
export const StepContent: (props: StepContentProps) => JSX.Element = defineComponent(
  stepContentRecipe,
  (props, render) => {
    const { orientation } = useStepperSettings();
    const { active, expanded, last } = useStepStatus();
    const misplaced = useContext(MisplacedStepContext);
    useWarning(
      'StepContent',
      process.env.NODE_ENV !== 'production' &&
        orientation === 'horizontal' &&
        'is in a horizontal Stepper, which has no room for it. Set orientation="vertical", or render the content below the Stepper.',
    );
    render.setState({ last });

    const timeout = timeoutFor(props.slots?.transition, props.transitionDuration);
    const content = render.transition(
      { in: Boolean(active || expanded), timeout, unmountOnExit: true },
      props.children,
    );
    return render.root(null, <Fragment key={String(misplaced)}>{content}</Fragment>);
  },
  { deprecated: { TransitionComponent: 'slots.transition', TransitionProps: 'slotProps.transition' } },
);
