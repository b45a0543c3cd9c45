import type { SliderMarkOption } from '@lamella/base/slider';
import type { ElementType, FC, HTMLAttributes, ReactElement, ReactNode, SyntheticEvent } from 'react';
import type {
  CreateSlotsAndSlotProps,
  OverridableComponent,
  OverridableStringUnion,
  OverrideProps,
  PaletteColorName,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { SliderClasses } from './Slider.recipe';

export interface SliderPropsColorOverrides {}
export interface SliderPropsSizeOverrides {}
export interface SliderComponentsPropsOverrides {}
export interface SliderRootSlotPropsOverrides {}
export interface SliderTrackSlotPropsOverrides {}
export interface SliderRailSlotPropsOverrides {}
export interface SliderThumbSlotPropsOverrides {}
export interface SliderMarkSlotPropsOverrides {}
export interface SliderMarkLabelSlotPropsOverrides {}
export interface SliderValueLabelSlotPropsOverrides {}
export interface SliderInputSlotPropsOverrides {}

export interface SliderSlots {
  /** The outer element. */
  root: ElementType;
  /** The bar that shows the value. */
  track: ElementType;
  /** The bar from `min` to `max`. */
  rail: ElementType;
  /** A handle. It must render its children, which hold the input. */
  thumb: ElementType;
  /** A dot on the rail. */
  mark: ElementType;
  /** The text beside a mark. */
  markLabel: ElementType;
  /** Shows a thumb's value. It gets the thumb as its child. */
  valueLabel: ElementType;
  /** The hidden input of a thumb. */
  input: ElementType;
}

export interface SliderValueLabelProps extends HTMLAttributes<HTMLSpanElement> {
  /** The thumb. */
  children: ReactElement<unknown>;
  /** The thumb's place among the thumbs. */
  index: number;
  /** Whether the label shows. */
  open: boolean;
  /** The formatted value. */
  value: ReactNode;
}

type Part<Tag extends ElementType, Overrides> =
  SlotProps<Tag, SliderComponentsPropsOverrides & Overrides, SliderOwnerState> | undefined;

interface SliderSlotProps {
  root: Part<'span', SliderRootSlotPropsOverrides>;
  track: Part<'span', SliderTrackSlotPropsOverrides>;
  rail: Part<'span', SliderRailSlotPropsOverrides>;
  thumb: Part<'span', SliderThumbSlotPropsOverrides>;
  mark: Part<'span', SliderMarkSlotPropsOverrides>;
  markLabel: Part<'span', SliderMarkLabelSlotPropsOverrides>;
  valueLabel: Part<
    FC<SliderValueLabelProps & { valueLabelDisplay: 'on' | 'auto' | 'off' }>,
    SliderValueLabelSlotPropsOverrides
  >;
  input: Part<'input', SliderInputSlotPropsOverrides>;
}

export type SliderSlotsAndSlotProps = CreateSlotsAndSlotProps<SliderSlots, SliderSlotProps>;

export interface SliderOwnProps<Value extends number | readonly number[]>
  extends StyleProps<SliderClasses>, SliderSlotsAndSlotProps {
  /** The name of each thumb, for screen readers. */
  'aria-label'?: string | undefined;
  /** The id of the element that names the thumbs. */
  'aria-labelledby'?: string | undefined;
  /** The value in words, for screen readers. */
  'aria-valuetext'?: string | undefined;
  /** Classes for the root element. */
  className?: string | undefined;
  /** A palette colour. */
  color?: OverridableStringUnion<PaletteColorName, SliderPropsColorOverrides> | undefined;
  /** @deprecated Use `slots`. */
  components?: { [Name in keyof SliderSlots as Capitalize<Name>]?: ElementType | undefined } | undefined;
  /** @deprecated Use `slotProps`. */
  componentsProps?: Partial<SliderSlotProps> | undefined;
  /** The first value while uncontrolled, to which a form's reset returns. */
  defaultValue?: Value | undefined;
  /** Greys the slider out and ignores the user. */
  disabled?: boolean | undefined;
  /** Stops a thumb at its neighbours, which it would otherwise pass. */
  disableSwap?: boolean | undefined;
  /** Names each thumb, for screen readers. */
  getAriaLabel?: ((index: number) => string) | undefined;
  /** Puts a thumb's scaled value into words, for screen readers. */
  getAriaValueText?: ((value: number, index: number) => string) | undefined;
  /** Marks along the rail; true puts one on each step. */
  marks?: boolean | readonly SliderMarkOption[] | undefined;
  /** The highest value. */
  max?: number | undefined;
  /** The lowest value, from which steps count. */
  min?: number | undefined;
  /** The name under which a form submits each thumb's value. */
  name?: string | undefined;
  /** Called whenever the user moves a thumb. The event's `target` holds the `name` and the new `value`. */
  onChange?: ((event: Event, value: Value, activeThumb: number) => void) | undefined;
  /** Called when the pointer is released, and after each key. */
  onChangeCommitted?: ((event: SyntheticEvent | Event, value: Value) => void) | undefined;
  /** The rail's direction. A vertical slider takes its parent's height. */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** Turns a value into the number that labels show and screen readers announce. */
  scale?: ((value: number) => number) | undefined;
  /** How far Page Up, Page Down and Shift with an arrow move. */
  shiftStep?: number | undefined;
  /** The thickness of the rail and thumbs. */
  size?: OverridableStringUnion<'small' | 'medium', SliderPropsSizeOverrides> | undefined;
  /** The distance between values, or null to allow only the marks. */
  step?: number | null | undefined;
  /** The tab index of each thumb. */
  tabIndex?: number | undefined;
  /** Whether the bar covers the chosen span, the rest, or nothing. */
  track?: 'normal' | false | 'inverted' | undefined;
  /** The value when the parent controls it: a number, or a number for each thumb. */
  value?: Value | undefined;
  /** When a thumb shows its value; `auto` is while it is hovered, focused or held. */
  valueLabelDisplay?: 'on' | 'auto' | 'off' | undefined;
  /** The content of a value label, or a function from the scaled value to it. */
  valueLabelFormat?: string | ((value: number, index: number) => ReactNode) | undefined;
}

export interface SliderTypeMap<
  RootComponent extends ElementType = 'span',
  AdditionalProps = unknown,
  Value extends number | readonly number[] = number | number[],
> {
  props: AdditionalProps & SliderOwnProps<Value>;
  defaultComponent: RootComponent;
}

export type SliderProps<
  RootComponent extends ElementType = SliderTypeMap['defaultComponent'],
  AdditionalProps = unknown,
  Value extends number | readonly number[] = number | number[],
> = OverrideProps<SliderTypeMap<RootComponent, AdditionalProps, Value>, RootComponent> & {
  /** The element or component to render as the root. */
  component?: ElementType | undefined;
};

export type SliderComponent<Value extends number | readonly number[]> = OverridableComponent<
  SliderTypeMap<'span', object, Value>
>;

export type SliderType = SliderComponent<number> &
  SliderComponent<number[]> &
  SliderComponent<readonly number[]> &
  SliderComponent<number | number[]>;

export interface SliderOwnerState extends SliderProps {
  /** Whether a thumb is being dragged. */
  dragging: boolean;
  /** Whether a mark has a label. */
  marked: boolean;
  /** The thumb with keyboard focus, or -1. */
  focusedThumbIndex: number;
}

/** What the recipe reads: the owner state, and the state of the thumb or mark in hand. */
export interface SliderState extends Omit<SliderOwnerState, 'classes'> {
  isRtl: boolean;
  active?: boolean;
  focusVisible?: boolean;
  markActive?: boolean;
  markLabelActive?: boolean;
  valueLabelOpen?: boolean;
}
