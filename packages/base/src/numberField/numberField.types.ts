import type { ButtonHTMLAttributes, InputHTMLAttributes, Ref, SyntheticEvent } from 'react';
import type { PropGetter } from '../primitives/mergeProps';

/** What changed the value: typing or pasting, leaving the field or Enter, a stepper or key, or a reset of the form. */
export type NumberFieldChangeReason = 'input' | 'commit' | 'increase' | 'decrease' | 'reset';

/** The options of `Intl.NumberFormat` whose output can be read back. */
export type NumberFieldFormat = Omit<Intl.NumberFormatOptions, 'notation' | 'compactDisplay'>;

export interface UseNumberFieldOptions {
  /** The name of the button that steps down. The default is `Decrease`. */
  decreaseText?: string | undefined;
  /** The first value while uncontrolled, and the one that a reset of the form restores. */
  defaultValue?: number | null | undefined;
  /** Disables the field, and leaves it out of its form. */
  disabled?: boolean | undefined;
  /** How the number is written: as a currency, percentage or unit, and with how many digits. */
  format?: NumberFieldFormat | undefined;
  /** The name of the button that steps up. The default is `Increase`. */
  increaseText?: string | undefined;
  /** The message for text that is not a number. The default is `Enter a number.` */
  invalidText?: string | undefined;
  /** The distance of Page Up, Page Down and Shift with an arrow. The default is ten steps. */
  largeStep?: number | undefined;
  /** The language tag whose separators and digits are used. The default is `en-US`, on a server and in any browser. */
  locale?: string | undefined;
  /** The highest value. */
  max?: number | undefined;
  /** The lowest value, from which steps are counted. */
  min?: number | undefined;
  /** The name under which a form gets the number, written as JavaScript does. */
  name?: string | undefined;
  /** Called with the new number, or with null when the text is empty or not a number. */
  onValueChange?: ((value: number | null, reason: NumberFieldChangeReason, event?: SyntheticEvent) => void) | undefined;
  /** Lets the number be selected and submitted, but not changed. */
  readOnly?: boolean | undefined;
  /** The distance of a stepper or an arrow key. The default is 1, or 0.01 for a percentage. */
  step?: number | undefined;
  /** The value, when controlled; null for none. */
  value?: number | null | undefined;
}

export interface UseNumberFieldResult {
  /** Props for the button that steps down. */
  getDecreaseProps: PropGetter<ButtonHTMLAttributes<HTMLButtonElement>>;
  /** Props for the button that steps up. */
  getIncreaseProps: PropGetter<ButtonHTMLAttributes<HTMLButtonElement>>;
  /** Props for the visible `input`. */
  getInputProps: PropGetter<InputHTMLAttributes<HTMLInputElement> & { ref: Ref<HTMLInputElement> }>;
  /** Props for a second `input`, which carries the number in a form. */
  hiddenInputProps: InputHTMLAttributes<HTMLInputElement>;
  /** The message to show, once the user has left text that is not a number. */
  problem: string | undefined;
  /** What the input shows. */
  text: string;
  /** The number, or null for none. */
  value: number | null;
}
