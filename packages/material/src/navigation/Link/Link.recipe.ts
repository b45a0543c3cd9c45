import { namedTextColor } from '../../data-display/Typography/textColor';
import { typographyRecipe } from '../../data-display/Typography/Typography.recipe';
import { focusRing } from '../../engine/focusRing';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { LinkOwnerState } from './Link';

/** A faint form of the link's colour, which is a name, a palette path such as `primary.dark`, or CSS. */
function underlineColor(theme: Theme, color: string): string {
  const { palette } = tokensOf(theme);
  if (color === 'textDisabled') return palette.text.disabled;
  const token =
    namedTextColor(theme, color) ?? color.split('.').reduce<unknown>((group, key) => Object(group)[key], palette);
  return theme.alpha(typeof token === 'string' ? token : color, 0.4);
}

export const linkRecipe = defineRecipe<LinkOwnerState>()('MuiLink', {
  extends: typographyRecipe,
  props: { color: 'primary', component: 'a', TypographyClasses: undefined, underline: 'always', variant: 'inherit' },
  values: { underline: ['none', 'hover', 'always'] },
  slots: {
    root: {
      classes: ['underline{Underline}', { button: (state) => state.component === 'button' }, 'focusVisible'],
      style: (theme) => ({ '&&.Mui-focusVisible': focusRing(theme) }),
      variants: {
        underline: {
          none: { textDecoration: 'none' },
          hover: { textDecoration: 'none', '&:hover': { textDecoration: 'underline' } },
          always: (theme, { color }) => ({
            textDecoration: 'underline',
            '&:hover': { textDecorationColor: 'inherit' },
            ...(typeof color === 'string' &&
              color !== 'inherit' && {
                '--Link-underlineColor': underlineColor(theme, color),
                textDecorationColor: 'var(--Link-underlineColor)',
              }),
          }),
        },
        component: {
          button: {
            position: 'relative',
            verticalAlign: 'middle',
            margin: 0,
            padding: 0,
            border: 0,
            borderRadius: 0,
            outline: 0,
            appearance: 'none',
            backgroundColor: 'transparent',
            cursor: 'pointer',
            userSelect: 'none',
            WebkitTapHighlightColor: 'transparent',
            '&.Mui-focusVisible': { outline: 'auto' },
          },
        },
      },
    },
  },
});

export type LinkClassKey = ClassKeyOf<typeof linkRecipe>;
export interface LinkClasses extends Record<LinkClassKey, string> {}
export const linkClasses: LinkClasses = classesOf(linkRecipe);
export const getLinkUtilityClass = utilityClassOf(linkRecipe);
