import type { CSSProperties, HTMLAttributes, InputHTMLAttributes, ReactNode, Ref, SyntheticEvent } from 'react';
import type { MergedProps, PropGetter } from '../primitives/mergeProps';

/** What moved a thumb. `input` is a change of the native input, as a screen reader makes it. */
export type SliderChangeReason = 'press' | 'drag' | 'keyboard' | 'input';

/** Gets the new value, its cause, and the moved thumb's place in it. */
export type SliderChangeHandler<Value extends SliderValue> = (
  value: Value extends number ? number : number[],
  event: Event | SyntheticEvent,
  reason: SliderChangeReason,
  index: number,
) => void;

export interface SliderMarkOption {
  /** Where the mark lies. */
  value: number;
  /** The text beside the mark. */
  label?: ReactNode;
}

/** One number, or a number for each thumb. */
export type SliderValue = number | readonly number[];

export interface UseSliderOptions<Value extends SliderValue = SliderValue> {
  /** The first value while uncontrolled, to which a form's reset returns. The default is `min`. */
  defaultValue?: Value | undefined;
  /** Ignores the user, and keeps the value out of a form. */
  disabled?: boolean | undefined;
  /** Stops a thumb at its neighbours, which it would otherwise pass. */
  disableSwap?: boolean | undefined;
  /** Marks along the rail; true puts one on each step. */
  marks?: boolean | readonly SliderMarkOption[] | undefined;
  /** The highest value. The default is 100. */
  max?: number | undefined;
  /** The lowest value, from which steps count. The default is 0. */
  min?: number | undefined;
  /** The name under which a form submits each thumb's value. */
  name?: string | undefined;
  /** Called whenever the user moves a thumb. */
  onValueChange?: SliderChangeHandler<Value> | undefined;
  /** Called when the pointer is released, and after each key. */
  onValueCommit?: SliderChangeHandler<Value> | undefined;
  /** The rail's direction. A vertical slider has `min` at the bottom. */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** Whether it runs from right to left where no `dir` attribute says. The default is its CSS direction. */
  rtl?: boolean | undefined;
  /** Turns a value into the number that it stands for, which screen readers announce. */
  scale?: ((value: number) => number) | undefined;
  /** How far Page Up, Page Down and Shift with an arrow move. The default is 10. */
  shiftStep?: number | undefined;
  /** The distance between values, or null to allow only the marks. The default is 1. */
  step?: number | null | undefined;
  /** The value, when the parent controls it. */
  value?: Value | undefined;
}

export type SliderRootAttributes = Pick<HTMLAttributes<Element>, 'onMouseDown' | 'onTouchStart'> & {
  ref: Ref<never>;
};
export type SliderThumbAttributes = Pick<HTMLAttributes<Element>, 'onMouseLeave' | 'onMouseOver' | 'style'>;
export type SliderInputAttributes = Omit<InputHTMLAttributes<HTMLInputElement>, 'children'>;

type ThumbPropGetter<Own> = <External extends object = Record<never, never>>(
  index: number,
  external?: External,
) => MergedProps<Own, External>;

export interface UseSliderResult {
  /** The value of each thumb, in range and in order. */
  values: number[];
  /** Whether the value is an array. */
  range: boolean;
  /** The marks that are in range. */
  marks: readonly SliderMarkOption[];
  /** The thumb that a pointer holds, or -1. */
  activeIndex: number;
  /** The thumb with keyboard focus, or -1. */
  focusVisibleIndex: number;
  /** The thumb that the mouse or keyboard focus last entered, until either leaves; otherwise -1. */
  highlightedIndex: number;
  /** Whether a press has become a drag. Turn transitions off meanwhile. */
  dragging: boolean;
  /** The style that puts an absolutely positioned element, such as a mark, at a value. */
  getOffsetStyle: (value: number) => CSSProperties;
  /** Props for the element that spans the rail. Give it `position: relative` and `touch-action: none`. */
  getRootProps: PropGetter<SliderRootAttributes>;
  /** Props for the bar from `min` to the thumb, or between the outer thumbs. */
  getTrackProps: PropGetter<{ style: CSSProperties }>;
  /** Props for a thumb. */
  getThumbProps: ThumbPropGetter<SliderThumbAttributes>;
  /** Props for the `<input>` inside a thumb. Give it a label. */
  getInputProps: ThumbPropGetter<SliderInputAttributes>;
}
