export { generateUtilityClass as default } from '@lamella/system';

/** The states whose class all components share, such as `Mui-disabled`. */
// prettier-ignore
export type GlobalStateSlot =
  | 'active' | 'checked' | 'completed' | 'disabled' | 'error' | 'expanded' | 'focused' | 'focusVisible' | 'open'
  | 'readOnly' | 'required' | 'selected';
