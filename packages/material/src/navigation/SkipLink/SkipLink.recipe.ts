import { visuallyHidden } from '@lamella/base/visuallyHidden';
import type { ReactNode } from 'react';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';

export const skipLinkRecipe = defineRecipe<{ children?: ReactNode; href?: string | undefined }>()('MuiSkipLink', {
  props: { href: undefined },
  slots: {
    root: {
      tag: 'a',
      style: (theme) => {
        const { palette, shadows, shape, zIndex } = tokensOf(theme);
        return {
          ...theme.typography.body1,
          position: 'fixed',
          top: 8,
          insetInlineStart: 8,
          zIndex: zIndex.tooltip,
          padding: '8px 16px',
          borderRadius: shape.borderRadius,
          outline: `2px solid ${palette.primary.main}`,
          color: palette.text.primary,
          backgroundColor: palette.background.paper,
          boxShadow: shadows[4],
          '&:not(:focus)': visuallyHidden,
        };
      },
    },
  },
});

export type SkipLinkClassKey = ClassKeyOf<typeof skipLinkRecipe>;
export interface SkipLinkClasses extends Record<SkipLinkClassKey, string> {}
export const skipLinkClasses: SkipLinkClasses = classesOf(skipLinkRecipe);
export const getSkipLinkUtilityClass = utilityClassOf(skipLinkRecipe);
