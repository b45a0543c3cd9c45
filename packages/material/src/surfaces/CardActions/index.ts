export { CardActions as default } from './CardActions';
export type { CardActionsProps } from './CardActions';
export {
  cardActionsClasses,
  getCardActionsUtilityClass,
  type CardActionsClasses,
  type CardActionsClassKey,
} from './CardActions.recipe';
