import { focusRing } from '../../engine/focusRing';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { ImageListItemBarOwnerState } from './ImageListItemBar';

const ONE_LINE = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' } as const;

export const imageListItemBarRecipe = defineRecipe<ImageListItemBarOwnerState>()('MuiImageListItemBar', {
  props: { actionIcon: undefined, actionPosition: 'right', position: 'bottom', subtitle: undefined, title: undefined },
  values: { actionPosition: ['left', 'right'], position: ['bottom', 'top', 'below'] },
  slots: {
    root: {
      classes: ['position{Position}', 'actionPosition{ActionPosition}'],
      overrides: [{ root: true }, 'position{Position}'],
      style: ({ typography }) => ({
        position: 'absolute',
        insetInline: 0,
        display: 'flex',
        alignItems: 'center',
        background: 'rgba(0, 0, 0, 0.5)',
        fontFamily: typography.fontFamily,
      }),
      variants: {
        position: {
          bottom: { bottom: 0 },
          top: { top: 0 },
          below: { position: 'relative', alignItems: 'normal', background: 'transparent' },
        },
      },
    },
    titleWrap: {
      classes: ['titleWrap{Position}', { 'titleWrapActionPos{ActionPosition}': (state) => state.actionIcon }],
      style: (theme) => ({
        flexGrow: 1,
        overflow: 'hidden',
        padding: '12px 16px',
        color: tokensOf(theme).palette.common.white,
      }),
      variants: {
        position: { below: { padding: '6px 0 12px', color: 'inherit' } },
        actionIcon: {
          true: (_, { actionPosition }) =>
            actionPosition === 'left' ? { paddingInlineStart: 0 } : { paddingInlineEnd: 0 },
        },
      },
    },
    title: { style: ({ typography }) => ({ ...ONE_LINE, fontSize: typography.pxToRem(16), lineHeight: '24px' }) },
    subtitle: { style: ({ typography }) => ({ ...ONE_LINE, fontSize: typography.pxToRem(12), lineHeight: 1 }) },
    actionIcon: {
      classes: ['actionIconActionPos{ActionPosition}'],
      style: (theme) => ({ '&& .Mui-focusVisible': focusRing(theme, 'inset') }),
      variants: { actionPosition: { left: { order: -1 } } },
    },
  },
});

export type ImageListItemBarClassKey = ClassKeyOf<typeof imageListItemBarRecipe>;
export interface ImageListItemBarClasses extends Record<ImageListItemBarClassKey, string> {}
export const imageListItemBarClasses: ImageListItemBarClasses = classesOf(imageListItemBarRecipe);
export const getImageListItemBarUtilityClass = utilityClassOf(imageListItemBarRecipe);
