import type { TransitionStatus } from '@lamella/base/transition';
import type { ElementType, Ref } from 'react';
import type { CreateSlotsAndSlotProps, ElementTypeFor, SlotProps, StyleProps } from '../../engine/props.types';
import type { TransitionProps } from '../transitions';
import type { CollapseClasses } from './Collapse.recipe';

export interface CollapseSlots {
  /** The element whose size changes. */
  root?: ElementType | undefined;
  /** The element that is measured. */
  wrapper?: ElementType | undefined;
  /** The element around the content. */
  wrapperInner?: ElementType | undefined;
}

export interface CollapseRootSlotPropsOverrides {}
export interface CollapseWrapperSlotPropsOverrides {}
export interface CollapseWrapperInnerSlotPropsOverrides {}

export type CollapseSlotsAndSlotProps = CreateSlotsAndSlotProps<
  CollapseSlots,
  {
    root: SlotProps<'div', CollapseRootSlotPropsOverrides, CollapseOwnerState>;
    wrapper: SlotProps<'div', CollapseWrapperSlotPropsOverrides, CollapseOwnerState>;
    wrapperInner: SlotProps<'div', CollapseWrapperInnerSlotPropsOverrides, CollapseOwnerState>;
  }
>;

export interface CollapseProps
  extends Omit<TransitionProps, 'timeout'>, StyleProps<CollapseClasses>, CollapseSlotsAndSlotProps {
  /** How much stays visible while collapsed, in pixels or as a CSS length. */
  collapsedSize?: string | number | undefined;
  /** The element or component to render as the root. */
  component?: ElementTypeFor<TransitionProps, HTMLElement> | undefined;
  /** Whether the height or the width changes. */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** A ref to the root element. */
  ref?: Ref<unknown> | undefined;
  /** The duration in milliseconds, for both directions or for each. `auto` follows the content's size. */
  timeout?: TransitionProps['timeout'] | 'auto' | undefined;
}

export interface CollapseOwnerState extends CollapseProps {
  /** Where the transition is. */
  state: TransitionStatus;
}
