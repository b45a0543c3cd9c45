import type { CSSObject } from '@lamella/system';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import { namedTextColor } from './textColor';
import type { TypographyOwnerState } from './Typography.types';

function fontOf({ typography }: Theme, variant: string): CSSObject | undefined {
  const font = (typography as unknown as Record<string, unknown>)[variant];
  if (typeof font === 'object') return font as CSSObject;
  return variant === 'inherit' ? { font: 'inherit', lineHeight: 'inherit', letterSpacing: 'inherit' } : undefined;
}

/** A component that extends this recipe passes `typographyRootProps` to its root, and sets `systemProps`. */
export const typographyRecipe = defineRecipe<TypographyOwnerState>()('MuiTypography', {
  props: {
    align: 'inherit',
    color: undefined,
    gutterBottom: false,
    noWrap: false,
    paragraph: false,
    variant: 'body1',
    variantMapping: undefined,
  },
  values: {
    align: ['left', 'center', 'right', 'justify'],
    // prettier-ignore
    variant: [
      'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'subtitle1', 'subtitle2', 'body1', 'body2', 'button', 'caption', 'overline',
      'inherit',
    ],
  },
  slots: {
    root: {
      tag: 'span',
      classes: [
        '{variant}',
        { 'align{Align}': (state) => state.align !== 'inherit' },
        'noWrap',
        'gutterBottom',
        'paragraph',
      ],
      style: { margin: 0 },
      variants: {
        variant: fontOf,
        color: (theme, color) => ({ color: namedTextColor(theme, color) }),
        align: (_theme, align) => align !== 'inherit' && { textAlign: 'var(--Typography-textAlign)' as 'inherit' },
        noWrap: { true: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' } },
        gutterBottom: { true: { marginBottom: '0.35em' } },
        paragraph: { true: { marginBottom: 16 } },
      },
    },
  },
});

export type TypographyClassKey = ClassKeyOf<typeof typographyRecipe>;
export interface TypographyClasses extends Record<TypographyClassKey, string> {}
export const typographyClasses: TypographyClasses = classesOf(typographyRecipe);
export const getTypographyUtilityClass = utilityClassOf(typographyRecipe);
