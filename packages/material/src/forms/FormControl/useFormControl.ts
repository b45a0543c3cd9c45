'use client';
import { useFormControlContext } from '@lamella/base/formControl';
import type { FormControlState } from './FormControl.types';

/** The state of the nearest FormControl, if there is one. */
export const useFormControl: () => FormControlState | undefined = useFormControlContext;

type Inheritable = Partial<Record<keyof FormControlState, unknown>>;

/** Fills the props of these names from the FormControl, where neither the user nor the theme has set them. */
export function useInheritedState<State extends Inheritable>(
  props: State,
  render: { setState(state: Partial<State>): void },
  names: readonly (keyof State & keyof FormControlState)[],
): FormControlState | undefined {
  const formControl = useFormControl();
  if (formControl) {
    const inherited: Inheritable = {};
    for (const name of names) inherited[name] = props[name] === undefined ? formControl[name] : props[name];
    render.setState(inherited as Partial<State>);
  }
  return formControl;
}
