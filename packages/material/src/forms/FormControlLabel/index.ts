export { FormControlLabel as default } from './FormControlLabel';
export type {
  FormControlLabelProps,
  FormControlLabelSlots,
  FormControlLabelSlotsAndSlotProps,
} from './FormControlLabel.types';
export {
  formControlLabelClasses,
  getFormControlLabelUtilityClasses,
  type FormControlLabelClasses,
  type FormControlLabelClassKey,
} from './FormControlLabel.recipe';
