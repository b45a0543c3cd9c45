export { CardMedia as default } from './CardMedia';
export type { CardMediaOwnProps, CardMediaProps, CardMediaTypeMap } from './CardMedia';
export {
  cardMediaClasses,
  getCardMediaUtilityClass,
  type CardMediaClasses,
  type CardMediaClassKey,
} from './CardMedia.recipe';
