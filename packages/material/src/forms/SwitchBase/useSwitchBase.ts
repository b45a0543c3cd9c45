'use client';
import type { CheckableResult } from '@lamella/base/checkbox';
import { unwrapLazy } from '@lamella/base/serverElements';
import { useDefaultProps } from '@lamella/system/DefaultPropsProvider';
import { cloneElement, isValidElement, type ReactNode } from 'react';
import type { ButtonBaseOwnerState } from '../../buttons/ButtonBase/ButtonBase.types';
import { useButtonBase, type ButtonBaseParts } from '../../buttons/ButtonBase/useButtonBase';
import type { SwitchBaseState } from './SwitchBase.types';

interface StateHolder {
  readonly rest: Record<string, unknown>;
  setState(state: Partial<SwitchBaseState>): void;
}

const BUTTON_BASE = { name: 'MuiButtonBase', props: {} as ButtonBaseOwnerState };

/** The ripple and focus ring around a native input. It adds to the state, so call it before rendering a slot. */
export function useSwitchBase(props: SwitchBaseState, render: StateHolder, control: CheckableResult): ButtonBaseParts {
  const inherited = useDefaultProps(BUTTON_BASE);
  const { component, disableRipple } = props;
  render.setState({
    checked: control.checked,
    // The input is the control. To `useButtonBase`, this stands for any element that is no button.
    component: 'span',
    disabled: control.disabled,
    disableHover: disableRipple,
    disableRipple: disableRipple ?? inherited.disableRipple,
    focusRipple: props.focusRipple ?? !props.disableFocusRipple,
  });
  const { getRootProps, ripple } = useButtonBase(props, render);
  render.setState({ component });

  return {
    getRootProps(external) {
      const root = getRootProps(external);
      root.role = external.role;
      root.tabIndex = external.tabIndex;
      if (props.type) root.type = undefined;
      if (control.disabled) root['aria-disabled'] = external['aria-disabled'];
      return root;
    },
    ripple,
  };
}

/** Gives an icon the control's size, unless it has its own. */
export function withIconSize(given: ReactNode, size: string): ReactNode {
  const icon = unwrapLazy(given);
  return isValidElement<{ fontSize?: string }>(icon) && !icon.props.fontSize
    ? cloneElement(icon, { fontSize: size })
    : icon;
}
