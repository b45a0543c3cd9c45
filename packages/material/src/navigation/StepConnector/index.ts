export { StepConnector as default } from './StepConnector';
export type { StepConnectorIcon, StepConnectorProps } from './StepConnector';
export {
  getStepConnectorUtilityClass,
  stepConnectorClasses,
  type StepConnectorClasses,
  type StepConnectorClassKey,
  type StepConnectorClassKey as StepConnectorClasskey,
} from './StepConnector.recipe';
