export { AvatarGroup as default } from './AvatarGroup';
export {
  avatarGroupClasses,
  getAvatarGroupUtilityClass,
  type AvatarGroupClasses,
  type AvatarGroupClassKey,
} from './AvatarGroup.recipe';
export type * from './AvatarGroup.types';
