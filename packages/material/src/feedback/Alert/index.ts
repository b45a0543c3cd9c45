export { Alert as default } from './Alert';
export type * from './Alert.types';
export { alertClasses, getAlertUtilityClass, type AlertClasses, type AlertClassKey } from './Alert.recipe';
