export { FormControlLabel as default } from './FormControlLabel';
export type {
  FormControlLabelProps,
  FormControlLabelSlots,
  FormControlLabelSlotsAndSlotProps,
} from './FormControlLabel.types';
export {
  formControlLabelClasses,
  getFormControlLabelUtilityClass,
  type FormControlLabelClasses,
  type FormControlLabelClassKey,
} from './FormControlLabel.recipe';
