'use client';
import type { ButtonHTMLAttributes, ElementType } from 'react';
import { useFocusVisible, type UseFocusVisibleOptions, type UseFocusVisibleResult } from '../primitives/focusVisible';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { activateOnKeyDown, activateOnKeyUp, blockClick } from './keyboardActivation';

export interface UseButtonOptions extends UseFocusVisibleOptions {
  /** What the root is rendered as. The default is `button`. */
  elementType?: ElementType | undefined;
  /** Stops the button from acting, and takes it out of the tab order. */
  disabled?: boolean | undefined;
  /** Keeps a disabled button in the tab order, so that keyboard users can find it. */
  focusableWhenDisabled?: boolean | undefined;
  /** The button's place in the tab order while it can be focused. The default is 0. */
  tabIndex?: number | undefined;
  /** The `type` of a native button. The default is `button`, which submits no form. */
  type?: 'button' | 'submit' | 'reset' | undefined;
}

export type ButtonRootProps = Pick<
  ButtonHTMLAttributes<Element>,
  | 'aria-disabled'
  | 'disabled'
  | 'onBlur'
  | 'onClick'
  | 'onFocus'
  | 'onKeyDown'
  | 'onKeyUp'
  | 'role'
  | 'tabIndex'
  | 'type'
>;

export interface UseButtonResult extends Pick<UseFocusVisibleResult, 'focusVisible' | 'setFocusVisible'> {
  /** Props for the root. With `href` or `to` among those given, it stays a link. */
  getRootProps: PropGetter<ButtonRootProps>;
}

/** Makes any element act as a button: Enter and Space click it, and the focus ring shows for the keyboard only. */
export function useButton(options: UseButtonOptions = {}): UseButtonResult {
  const { elementType = 'button', disabled = false, focusableWhenDisabled = false, tabIndex = 0, type } = options;
  const unreachable = disabled && !focusableWhenDisabled;
  const { focusVisible, setFocusVisible, onFocus, onBlur } = useFocusVisible({
    disabled: unreachable,
    onFocusVisible: options.onFocusVisible,
  });

  function getRootProps(external?: { href?: unknown; to?: unknown; formAction?: unknown }): ButtonRootProps {
    const own: ButtonRootProps = { tabIndex: unreachable ? -1 : tabIndex, onFocus, onBlur };
    const isNative = elementType === 'button';
    if (isNative) {
      // `formAction` works only on a button that submits.
      own.type = type ?? (external?.formAction ? undefined : 'button');
      own.disabled = unreachable;
    } else {
      if (type) own.type = type;
      if (!external?.href && !external?.to) own.role = 'button';
      if (!disabled) {
        own.onKeyDown = activateOnKeyDown;
        own.onKeyUp = activateOnKeyUp;
      }
    }
    if (!disabled || (isNative && unreachable)) return mergeInto(own, external);
    return Object.assign(mergeInto(own, external), { 'aria-disabled': true, onClick: blockClick });
  }

  return { focusVisible, setFocusVisible, getRootProps: getRootProps as UseButtonResult['getRootProps'] };
}
