import type { HTMLAttributes, InputHTMLAttributes, Ref, SyntheticEvent } from 'react';
import type { MergedProps, PropGetter } from '../primitives/mergeProps';

/** `clear` is a click on the chosen value, or the choice of the empty option. */
export type RatingChangeReason = 'select' | 'clear';

export interface UseRatingOptions {
  /** The first value while uncontrolled, to which a form's reset returns. */
  defaultValue?: number | null | undefined;
  /** Ignores the user, and keeps the value out of a form. */
  disabled?: boolean | undefined;
  /** Puts a value into words. The default gives "3 Stars". */
  getLabelText?: ((value: number) => string) | undefined;
  /** Fills the chosen icon alone, and not those before it. */
  highlightSelectedOnly?: boolean | undefined;
  /** The number of icons. The default is 5. */
  max?: number | undefined;
  /** The name of the radio buttons. The default is a generated one. */
  name?: string | undefined;
  /** Called with the value under the mouse, and with null when the mouse leaves. */
  onHoverChange?: ((value: number | null, event: SyntheticEvent) => void) | undefined;
  /** Called when the user chooses or clears a value. */
  onValueChange?: ((value: number | null, event: SyntheticEvent, reason: RatingChangeReason) => void) | undefined;
  /** The smallest share of an icon that can be chosen, such as 0.5. The default is 1. */
  precision?: number | undefined;
  /** Shows the value as one labelled image. Render no radio buttons then. */
  readOnly?: boolean | undefined;
  /** Stops a form from being submitted without a value. */
  required?: boolean | undefined;
  /** Whether it runs from right to left where no `dir` attribute says. The default is its CSS direction. */
  rtl?: boolean | undefined;
  /** The value, or null for none, when the parent controls it. */
  value?: number | null | undefined;
}

/** One value that can be chosen: a whole icon, or a part of one. */
export interface RatingOption {
  /** The value. */
  value: number;
  /** How much of its icon the value covers, above 0 and up to 1. */
  share: number;
  /** Whether to draw it filled. */
  filled: boolean;
  /** Whether the mouse is on it or beyond. */
  hovered: boolean;
  /** Whether the mouse or the focus is on it or beyond. */
  previewed: boolean;
}

/** One icon. */
export interface RatingItem {
  /** Whether the mouse or the focus is on it. */
  active: boolean;
  /** Its values in order: one, unless `precision` is below 1. */
  options: RatingOption[];
}

export type RatingRootAttributes = Pick<
  HTMLAttributes<Element>,
  'aria-label' | 'onMouseLeave' | 'onMouseMove' | 'role'
> & { ref: Ref<never> };
export type RatingInputAttributes = Omit<InputHTMLAttributes<HTMLInputElement>, 'children'>;

type OptionPropGetter<Own> = <External extends object = Record<never, never>>(
  value: number | null,
  external?: External,
) => MergedProps<Own, External>;

export interface UseRatingResult {
  /** The value, rounded to the precision. */
  value: number | null;
  /** The value to draw: the one under the mouse or the focus, or else the chosen one. */
  shownValue: number | null;
  /** The icons. */
  items: RatingItem[];
  /** Whether to render a radio button for null, by which the keyboard clears the value. */
  hasEmptyOption: boolean;
  /** Whether that radio button has the focus. */
  emptyFocused: boolean;
  /** Whether to show a focus ring on the active icon. */
  focusVisible: boolean;
  /** Puts a value into words, for its label. */
  getLabelText: (value: number) => string;
  /** Props for the element that holds the icons and is as wide as they are. */
  getRootProps: PropGetter<RatingRootAttributes>;
  /** Props for a value's `<label>`. */
  getLabelProps: OptionPropGetter<{ htmlFor: string }>;
  /** Props for a value's `<input>`. Hide it with `visuallyHidden`. */
  getInputProps: OptionPropGetter<RatingInputAttributes>;
}
