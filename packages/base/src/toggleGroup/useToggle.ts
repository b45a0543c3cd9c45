'use client';
import { useContext, type MouseEvent } from 'react';
import { useControlled } from '../primitives/controlled';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { ToggleGroupContext } from './ToggleGroupContext';
import { pressedValues } from './toggleGroupState';

export interface UseToggleOptions {
  /** Whether it starts pressed, while uncontrolled and outside a group. */
  defaultPressed?: boolean | undefined;
  /** Stops it from changing. The default is the group's. */
  disabled?: boolean | undefined;
  /** Called on a click, with the state that it asks for. */
  onChange?: ((event: MouseEvent<HTMLElement>, pressed: boolean) => void) | undefined;
  /** Whether it is pressed, if the parent controls that. */
  pressed?: boolean | undefined;
  /** What it stands for in its group. */
  value?: unknown;
}

export interface ToggleRootProps {
  'aria-pressed': boolean;
  disabled?: true;
  onClick: (event: MouseEvent<HTMLElement>) => void;
}

export interface UseToggleResult {
  /** Whether it is disabled, by itself or by its group. */
  disabled: boolean;
  /** Whether to draw it as pressed. */
  pressed: boolean;
  /** Props for a `<button>`. For another element, pass them through `useButton`'s getter. */
  getRootProps: PropGetter<ToggleRootProps>;
}

/** A button that stays pressed, by itself or at any depth inside a `ToggleGroupContext`. */
export function useToggle(options: UseToggleOptions = {}): UseToggleResult {
  const { onChange, value } = options;
  const group = useContext(ToggleGroupContext);
  const disabled = Boolean(options.disabled ?? group?.disabled);
  const [pressed, setPressed] = useControlled({
    controlled: options.pressed ?? (group && pressedValues(group.value).includes(value)),
    default: Boolean(options.defaultPressed),
    name: 'ToggleButton',
    state: 'pressed',
  });

  function onClick(event: MouseEvent<HTMLElement>): void {
    if (disabled || event.defaultPrevented) return;
    setPressed(!pressed);
    onChange?.(event, !pressed);
    group?.toggle(event, value);
  }

  function getRootProps(external?: object): ToggleRootProps {
    const own: ToggleRootProps = { 'aria-pressed': pressed, onClick };
    if (disabled) own.disabled = true;
    return mergeInto(own, external);
  }

  return { disabled, pressed, getRootProps: getRootProps as UseToggleResult['getRootProps'] };
}
