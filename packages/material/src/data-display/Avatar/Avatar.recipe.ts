import { FORCED_BORDER } from '../../engine/forcedColors';
import { byMode, classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { PersonIcon } from '../icons/PersonIcon';
import type { AvatarOwnProps } from './Avatar.types';

interface State extends Omit<AvatarOwnProps, 'classes'> {
  colorDefault?: boolean | undefined;
}

export const avatarRecipe = defineRecipe<State>()('MuiAvatar', {
  props: { alt: undefined, sizes: undefined, src: undefined, srcSet: undefined, variant: 'circular' },
  values: { variant: ['circular', 'rounded', 'square'] },
  slots: {
    root: {
      classes: ['{variant}', 'colorDefault'],
      style: ({ typography }) => ({
        display: 'flex',
        alignItems: 'center',
        justifyContent: 'center',
        flexShrink: 0,
        position: 'relative',
        overflow: 'hidden',
        width: 40,
        height: 40,
        borderRadius: '50%',
        fontFamily: typography.fontFamily,
        fontSize: typography.pxToRem(20),
        lineHeight: 1,
        userSelect: 'none',
        ...FORCED_BORDER,
      }),
      variants: {
        variant: {
          rounded: (theme) => ({ borderRadius: tokensOf(theme).shape.borderRadius }),
          square: { borderRadius: 0 },
        },
        colorDefault: {
          true: (theme) => {
            const { background, grey } = tokensOf(theme).palette;
            return {
              color: background.default,
              backgroundColor: theme.vars?.palette.Avatar.defaultBg ?? byMode(theme, grey[400], grey[600]),
            };
          },
        },
      },
    },
    img: {
      tag: 'img',
      // The last two hide the browser's own alt text and broken-image icon.
      style: {
        width: '100%',
        height: '100%',
        objectFit: 'cover',
        textAlign: 'center',
        color: 'transparent',
        textIndent: 10000,
      },
    },
    fallback: { tag: PersonIcon, style: { width: '75%', height: '75%' } },
  },
});

export type AvatarClassKey = ClassKeyOf<typeof avatarRecipe>;
export interface AvatarClasses extends Record<AvatarClassKey, string> {}
export const avatarClasses: AvatarClasses = classesOf(avatarRecipe);
export const getAvatarUtilityClass = utilityClassOf(avatarRecipe);
