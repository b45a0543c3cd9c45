import type { ElementType, HTMLAttributes, ReactNode, SyntheticEvent } from 'react';
import type {
  CreateSlotsAndSlotProps,
  ElementTypeFor,
  OverridableStringUnion,
  OverrideProps,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { RatingClasses } from './Rating.recipe';

export interface RatingPropsSizeOverrides {}
export interface RatingRootSlotPropsOverrides {}
export interface RatingLabelSlotPropsOverrides {}
export interface RatingIconSlotPropsOverrides {}
export interface RatingDecimalSlotPropsOverrides {}

export interface IconContainerProps extends HTMLAttributes<HTMLSpanElement> {
  /** The value that the icon stands for. */
  value: number;
}

export interface RatingSlots {
  /** The outer element. */
  root: ElementType;
  /** The label of each radio button. */
  label: ElementType;
  /** The element around each icon. A component gets the icon's `value`. */
  icon: ElementType;
  /** The element around the parts of one icon, when `precision` is below 1. */
  decimal: ElementType;
}

export type RatingSlotsAndSlotProps = CreateSlotsAndSlotProps<
  RatingSlots,
  {
    root: SlotProps<'span', RatingRootSlotPropsOverrides, RatingOwnerState>;
    label: SlotProps<'label', RatingLabelSlotPropsOverrides, RatingOwnerState>;
    icon: SlotProps<'span', RatingIconSlotPropsOverrides, RatingOwnerState>;
    decimal: SlotProps<'span', RatingDecimalSlotPropsOverrides, RatingOwnerState>;
  }
>;

export interface RatingOwnProps extends StyleProps<RatingClasses>, RatingSlotsAndSlotProps {
  /** The first value while uncontrolled, to which a form's reset returns. */
  defaultValue?: number | undefined;
  /** Fades the rating and ignores the user. */
  disabled?: boolean | undefined;
  /** The icon beyond the value. */
  emptyIcon?: ReactNode;
  /** What screen readers call the choice of no value. */
  emptyLabelText?: ReactNode;
  /** Puts a value into words, for screen readers. */
  getLabelText?: ((value: number) => string) | undefined;
  /** Fills the chosen icon alone, and not those before it. */
  highlightSelectedOnly?: boolean | undefined;
  /** The icon up to the value. */
  icon?: ReactNode;
  /** @deprecated Use `slotProps.icon.component`. */
  IconContainerComponent?: ElementTypeFor<IconContainerProps, HTMLSpanElement> | undefined;
  /** The number of icons. */
  max?: number | undefined;
  /** The name under which a form submits the value. */
  name?: string | undefined;
  /** Called when the user chooses a value, and with null when they clear it. */
  onChange?: ((event: SyntheticEvent, value: number | null) => void) | undefined;
  /** Called with the value under the mouse, and with -1 when the mouse leaves. */
  onChangeActive?: ((event: SyntheticEvent, value: number) => void) | undefined;
  /** The smallest share of an icon that can be chosen, such as 0.5. */
  precision?: number | undefined;
  /** Shows the value as one labelled image. */
  readOnly?: boolean | undefined;
  /** Stops a form from being submitted without a value. */
  required?: boolean | undefined;
  /** The size of the icons. */
  size?: OverridableStringUnion<'small' | 'medium' | 'large', RatingPropsSizeOverrides> | undefined;
  /** The value, or null for none, when the parent controls it. */
  value?: number | null | undefined;
}

export type RatingTypeMap<AdditionalProps = unknown, RootComponent extends ElementType = 'span'> = {
  props: AdditionalProps & RatingOwnProps;
  defaultComponent: RootComponent;
};

export type RatingProps<
  RootComponent extends ElementType = RatingTypeMap['defaultComponent'],
  AdditionalProps = unknown,
> = OverrideProps<RatingTypeMap<AdditionalProps, RootComponent>, RootComponent> & {
  /** The element or component to render as the root. */
  component?: ElementType | undefined;
};

export interface RatingOwnerState extends Omit<RatingProps, 'slots' | 'slotProps'> {}

/** What the recipe reads: the props, and the state of the icon or label in hand. */
export interface RatingState extends Omit<RatingProps, 'classes'> {
  focusVisible: boolean;
  emptyValueFocused: boolean;
  isEmptyLabel?: boolean;
  iconActive?: boolean;
  iconEmpty?: boolean;
  iconFilled?: boolean;
  iconFocus?: boolean;
  iconHover?: boolean;
}
