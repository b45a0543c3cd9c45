export { CardContent as default } from './CardContent';
export type { CardContentOwnProps, CardContentProps, CardContentTypeMap } from './CardContent';
export {
  cardContentClasses,
  getCardContentUtilityClass,
  type CardContentClasses,
  type CardContentClassKey,
} from './CardContent.recipe';
