export { MobileStepper as default } from './MobileStepper';
export type {
  MobileStepperDotSlotPropsOverrides,
  MobileStepperDotsSlotPropsOverrides,
  MobileStepperOwnerState,
  MobileStepperProgressSlotPropsOverrides,
  MobileStepperProps,
  MobileStepperRootSlotPropsOverrides,
  MobileStepperSlots,
  MobileStepperSlotsAndSlotProps,
} from './MobileStepper';
export {
  getMobileStepperUtilityClass,
  mobileStepperClasses,
  type MobileStepperClasses,
  type MobileStepperClassKey,
} from './MobileStepper.recipe';
