import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Avatar } from '../Avatar/Avatar';
import { avatarClasses } from '../Avatar/Avatar.recipe';
import type { AvatarGroupOwnProps } from './AvatarGroup.types';

interface State extends Pick<AvatarGroupOwnProps, 'children' | 'renderSurplus' | 'total' | 'variant'> {
  max: number;
  spacing: string | number;
}

export const avatarGroupRecipe = defineRecipe<State>()('MuiAvatarGroup', {
  props: { max: 5, renderSurplus: undefined, spacing: 'medium', total: undefined, variant: 'circular' },
  slots: {
    root: {
      descendants: { avatar: [] },
      style: (theme) => ({
        display: 'flex',
        // The avatars come last to first, so that each is painted over the one that follows it.
        flexDirection: 'row-reverse',
        [`& .${avatarClasses.root}`]: {
          boxSizing: 'content-box',
          border: `2px solid ${tokensOf(theme).palette.background.default}`,
          marginInlineStart: 'var(--AvatarGroup-spacing, -8px)',
          '&:last-child': { marginInlineStart: 0 },
        },
      }),
    },
    avatar: { overrides: [] },
    surplus: { tag: Avatar, class: false },
    // The older name of the surplus in `slotProps`.
    additionalAvatar: { class: false },
  },
});

export type AvatarGroupClassKey = ClassKeyOf<typeof avatarGroupRecipe>;
export interface AvatarGroupClasses extends Record<AvatarGroupClassKey, string> {}
export const avatarGroupClasses: AvatarGroupClasses = classesOf(avatarGroupRecipe);
export const getAvatarGroupUtilityClass = utilityClassOf(avatarGroupRecipe);
