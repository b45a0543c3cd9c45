import type { AnimationEvent } from 'react';
import { hasValue } from '../formControl';
import { watchValue, type TextElement } from './watchValue';

/** The field itself, or what a custom input exposes in its place. */
export interface InputHandle {
  focus(): void;
  value?: unknown;
}

const isElement = (handle: InputHandle): handle is TextElement => 'nodeType' in handle;

/** Tells a form control whether its field shows anything, however the text got there. */
export class FillTracker {
  handle: InputHandle | null = null;
  private autofilled = false;
  private controlledFill = false;
  private stopWatching: (() => void) | undefined = undefined;

  constructor(
    private readonly controlled: boolean,
    private readonly onFilled: (() => void) | undefined,
    private readonly onEmpty: (() => void) | undefined,
  ) {}

  readonly ref = (handle: InputHandle | null): void => {
    this.stopWatching?.();
    this.stopWatching = undefined;
    this.handle = handle;
    if (!handle || this.controlled || !this.onFilled) return;
    // A handle with no value of its own says nothing about it.
    if (handle.value !== undefined) this.report(hasValue(handle.value));
    if (isElement(handle)) this.stopWatching = watchValue(handle, (value) => this.report(hasValue(value)));
  };

  readonly onChange = (event?: { target?: { value?: unknown } }): void => {
    this.autofilled = false;
    if (!this.controlled) this.report(hasValue((event?.target ?? this.handle)?.value));
  };

  /** Chrome hides an autofilled value from scripts until the page is used, but a style can animate the field. */
  readonly onAnimationStart = ({ animationName, currentTarget }: AnimationEvent): void => {
    if (!animationName?.startsWith('mui-auto-fill')) return;
    this.autofilled = animationName === 'mui-auto-fill';
    currentTarget.setAttribute('data-was-autofilled', '');
    this.check();
  };

  setControlledFill(filled: boolean): void {
    this.controlledFill = filled;
    this.report(filled);
  }

  /** Looks at the field again. A number or date field has no value while its text is incomplete. */
  check(): void {
    const { handle } = this;
    if (!handle || !isElement(handle) || handle.value === undefined) return;
    this.report((this.controlled ? this.controlledFill : hasValue(handle.value)) || handle.validity?.badInput);
  }

  private report(filled: boolean): void {
    (filled || this.autofilled ? this.onFilled : this.onEmpty)?.();
  }
}
