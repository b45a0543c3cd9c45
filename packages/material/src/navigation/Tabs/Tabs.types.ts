import type { SxProps } from '@lamella/system';
import type { ElementType, HTMLAttributes, ReactNode, Ref, SyntheticEvent } from 'react';
import type { SvgIcon } from '../../data-display/SvgIcon/SvgIcon';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  PolymorphicProps,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { Theme } from '../../theme/theme.types';
import type { TabScrollButton } from '../TabScrollButton/TabScrollButton';
import type { TabScrollButtonProps } from '../TabScrollButton/TabScrollButton.types';
import type { TabsClasses } from './Tabs.recipe';

export interface TabsPropsIndicatorColorOverrides {}
export interface TabsPropsVariantOverrides {}
export interface TabsRootSlotPropsOverrides {}
export interface TabsScrollerSlotPropsOverrides {}
export interface TabsListSlotPropsOverrides {}
export interface TabsScrollbarSlotPropsOverrides {}
export interface TabsIndicatorSlotPropsOverrides {}
export interface TabsScrollButtonsSlotPropsOverrides {}
export interface TabsStartScrollButtonIconSlotPropsOverrides {}
export interface TabsEndScrollButtonIconSlotPropsOverrides {}

export interface TabsSlots {
  /** The outer element. */
  root: ElementType;
  /** The element that scrolls. */
  scroller: ElementType;
  /** The element around the tabs. */
  list: ElementType;
  /** An unseen element that reports the thickness of a scrollbar. */
  scrollbar: ElementType;
  /** The line along the selected tab. */
  indicator: ElementType;
  /** Each of the two scroll buttons. */
  scrollButtons: ElementType;
  /** The arrow that points left. */
  startScrollButtonIcon: ElementType;
  /** The arrow that points right. */
  endScrollButtonIcon: ElementType;
}

export type TabsSlotsAndSlotProps = CreateSlotsAndSlotProps<
  TabsSlots,
  {
    root: SlotProps<'div', TabsRootSlotPropsOverrides, TabsOwnerState>;
    scroller: SlotProps<'div', TabsScrollerSlotPropsOverrides, TabsOwnerState>;
    list: SlotProps<'div', TabsListSlotPropsOverrides, TabsOwnerState>;
    scrollbar: SlotProps<
      'div',
      { onChange?: ((thickness: number | undefined) => void) | undefined } & TabsScrollbarSlotPropsOverrides,
      TabsOwnerState
    >;
    indicator: SlotProps<'span', TabsIndicatorSlotPropsOverrides, TabsOwnerState>;
    scrollButtons: SlotProps<typeof TabScrollButton, TabsScrollButtonsSlotPropsOverrides, TabsOwnerState>;
    startScrollButtonIcon: SlotProps<typeof SvgIcon, TabsStartScrollButtonIconSlotPropsOverrides, TabsOwnerState>;
    endScrollButtonIcon: SlotProps<typeof SvgIcon, TabsEndScrollButtonIconSlotPropsOverrides, TabsOwnerState>;
  }
> & {
  slots?:
    | {
        /** @deprecated Use `slots.startScrollButtonIcon`. */
        StartScrollButtonIcon?: ElementType | undefined;
        /** @deprecated Use `slots.endScrollButtonIcon`. */
        EndScrollButtonIcon?: ElementType | undefined;
      }
    | undefined;
};

export interface TabsActions {
  /** Moves the indicator to where the selected tab is now. */
  updateIndicator(): void;
  /** Works out again which scroll buttons are needed. */
  updateScrollButtons(): void;
}

export interface TabsOwnProps extends TabsSlotsAndSlotProps, StyleProps<TabsClasses> {
  /** A ref to the actions that measure the tabs again. */
  action?: Ref<TabsActions> | undefined;
  /** Keeps the scroll buttons on narrow screens. */
  allowScrollButtonsMobile?: boolean | undefined;
  /** The name of the list of tabs. */
  'aria-label'?: string | undefined;
  /** The id of the element that names the list of tabs. */
  'aria-labelledby'?: string | undefined;
  /** Centres the tabs, unless they are scrollable. */
  centered?: boolean | undefined;
  /** The tabs, which may be inside fragments and other components. */
  children?: ReactNode;
  /** The palette colour of the indicator. */
  indicatorColor?: OverridableStringUnion<'secondary' | 'primary', TabsPropsIndicatorColorOverrides> | undefined;
  /** Called with the value of the tab that the user picks. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- handlers declare their own type of value
  onChange?: ((event: SyntheticEvent, value: any) => void) | undefined;
  /** Which way the tabs run. */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** @deprecated Use `slots.scrollButtons`. */
  ScrollButtonComponent?: ElementType | undefined;
  /** Whether scrollable tabs have scroll buttons; with `auto`, only while they overflow. */
  scrollButtons?: 'auto' | boolean | undefined;
  /** Selects a tab as soon as it has focus. */
  selectionFollowsFocus?: boolean | undefined;
  /** @deprecated Use `slotProps.indicator`. */
  TabIndicatorProps?: (HTMLAttributes<HTMLDivElement> & { sx?: SxProps<Theme> | undefined }) | undefined;
  /** @deprecated Use `slotProps.scrollButtons`. */
  TabScrollButtonProps?: Partial<TabScrollButtonProps> | undefined;
  /** The colour of the selected tab's label. */
  textColor?: 'secondary' | 'primary' | 'inherit' | undefined;
  /** The selected tab's value, or false for none. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- wrappers read it as their own type
  value?: any;
  /** Whether the tabs keep their size, scroll, or share the whole width. */
  variant?: OverridableStringUnion<'standard' | 'scrollable' | 'fullWidth', TabsPropsVariantOverrides> | undefined;
  /** Shows the scrollbar of scrollable tabs. */
  visibleScrollbar?: boolean | undefined;
}

export interface TabsOwnerState extends Omit<TabsProps, 'slots' | 'slotProps'> {
  centered: boolean;
  fixed: boolean;
  hideScrollbar: boolean;
  scrollableX: boolean;
  scrollableY: boolean;
  scrollButtonsHideMobile: boolean;
  vertical: boolean;
}

export interface TabsTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & TabsOwnProps;
  defaultComponent: Root;
}

export type TabsProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  TabsTypeMap<AdditionalProps, Root>,
  Root
>;
