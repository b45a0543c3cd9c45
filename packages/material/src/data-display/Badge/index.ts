export { Badge as default } from './Badge';
export type * from './Badge.types';
export { badgeClasses, getBadgeUtilityClass, type BadgeClasses, type BadgeClassKey } from './Badge.recipe';
