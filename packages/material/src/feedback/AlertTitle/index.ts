export { AlertTitle as default } from './AlertTitle';
export type { AlertTitleProps } from './AlertTitle';
export {
  alertTitleClasses,
  getAlertTitleUtilityClass,
  type AlertTitleClasses,
  type AlertTitleClassKey,
} from './AlertTitle.recipe';
