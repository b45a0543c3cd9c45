export { Card as default } from './Card';
export type { CardOwnProps, CardProps, CardPropsColorOverrides, CardTypeMap } from './Card';
export { cardClasses, getCardUtilityClass, type CardClasses, type CardClassKey } from './Card.recipe';
