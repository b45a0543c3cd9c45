'use client';
import { useButton } from '@lamella/base/button';
import { mergeProps } from '@lamella/base/mergeProps';
import { setRef } from '@lamella/base/refs';
import { useMemo, useState, type ReactElement, type Ref, type RefCallback, type SyntheticEvent } from 'react';
import type { ButtonBaseActions, ButtonBaseOwnerState } from './ButtonBase.types';
import { Ripples } from './Ripples';
import { TouchRipple } from './TouchRipple';

type Props = Record<string, unknown>;

export interface ButtonBaseParts {
  /** The prop getter for the root slot. */
  getRootProps: (external: Props) => Props;
  /** The last child of the root: nothing until the button is first used. */
  ripple: ReactElement | null;
}

interface StateHolder {
  readonly rest: Props;
  setState(state: Pick<ButtonBaseOwnerState, 'component' | 'focusVisible'>): void;
}

function actionsRef(action: Ref<ButtonBaseActions>, showRing: (visible: boolean) => void): RefCallback<HTMLElement> {
  return (element) => {
    const focusVisible = (): void => {
      element?.focus();
      showRing(true);
    };
    setRef(action, element && { focusVisible });
  };
}

/**
 * ButtonBase for a component whose recipe extends its recipe, with no second React component.
 * It adds `focusVisible` and the root's element to the state, so call it before rendering a slot.
 */
export function useButtonBase(props: ButtonBaseOwnerState, render: StateHolder): ButtonBaseParts {
  const { action, centerRipple = false, disabled, disableRipple, focusRipple, touchRippleRef } = props;
  const { href, to } = render.rest;
  const chosen = props.component ?? 'button';
  const component = chosen === 'button' && (href || to) ? (props.LinkComponent ?? 'a') : chosen;

  const { focusVisible, setFocusVisible, getRootProps } = useButton({
    elementType: props.nativeButton ? 'button' : component,
    disabled,
    onFocusVisible: props.onFocusVisible,
    tabIndex: props.tabIndex,
    type: props.type,
  });
  render.setState({ component, focusVisible });
  const ref = useMemo(() => action && actionsRef(action, setFocusVisible), [action, setFocusVisible]);

  const [ripples, setRipples] = useState<Ripples>();
  const canRipple = !disableRipple && !disabled;
  const pulsing = Boolean(focusVisible && focusRipple);
  if (!ripples && canRipple && (pulsing || touchRippleRef)) setRipples(new Ripples());

  function press(event: SyntheticEvent): void {
    const started = ripples ?? new Ripples();
    if (!ripples) setRipples(started);
    started.press(event, centerRipple);
  }

  return {
    getRootProps(external) {
      const own: Props = canRipple && !props.disableTouchRipple ? { onMouseDown: press, onTouchStart: press } : {};
      if (ref) own.ref = ref;
      if (focusVisible && props.focusVisibleClassName) own.className = props.focusVisibleClassName;
      return getRootProps(mergeProps(own, external));
    },
    ripple:
      ripples && canRipple ? (
        <TouchRipple
          center={centerRipple}
          {...props.TouchRippleProps}
          actionsRef={touchRippleRef}
          pulsing={pulsing}
          ripples={ripples}
        />
      ) : null,
  };
}
