export { Avatar as default } from './Avatar';
export { avatarClasses, getAvatarUtilityClass, type AvatarClasses, type AvatarClassKey } from './Avatar.recipe';
export type * from './Avatar.types';
