import type { ElementType } from 'react';
import type { ButtonBaseProps } from '../../buttons/ButtonBase/ButtonBase.types';
import type { SvgIcon } from '../../data-display/SvgIcon/SvgIcon';
import type { SlotProps } from '../../engine/props.types';
import type { TabScrollButtonClasses } from './TabScrollButton.recipe';

export interface TabScrollButtonStartIconSlotPropsOverrides {}
export interface TabScrollButtonEndIconSlotPropsOverrides {}

export interface TabScrollButtonProps extends ButtonBaseProps {
  /** Extra classes for the component's parts and states. */
  classes?: Partial<TabScrollButtonClasses> | undefined;
  /** Where the arrow points, before a vertical button turns it. */
  direction: 'left' | 'right';
  /** Which way the tabs run. */
  orientation: 'horizontal' | 'vertical';
  /** Components that replace the arrows. */
  slots?:
    | {
        /** The arrow of a button whose `direction` is `left`. */
        StartScrollButtonIcon?: ElementType | undefined;
        /** The arrow of a button whose `direction` is `right`. */
        EndScrollButtonIcon?: ElementType | undefined;
      }
    | undefined;
  /** Props for the arrows. */
  slotProps?:
    | {
        startScrollButtonIcon?:
          SlotProps<typeof SvgIcon, TabScrollButtonStartIconSlotPropsOverrides, TabScrollButtonOwnerState> | undefined;
        endScrollButtonIcon?:
          SlotProps<typeof SvgIcon, TabScrollButtonEndIconSlotPropsOverrides, TabScrollButtonOwnerState> | undefined;
      }
    | undefined;
}

export interface TabScrollButtonOwnerState extends TabScrollButtonProps {
  isRtl: boolean;
}
