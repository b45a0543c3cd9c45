export { CardHeader as default } from './CardHeader';
export type * from './CardHeader.types';
export {
  cardHeaderClasses,
  getCardHeaderUtilityClass,
  type CardHeaderClasses,
  type CardHeaderClassKey,
} from './CardHeader.recipe';
