import type { CSSObject } from '@lamella/system';
import { ringBacking } from '../../engine/focusRing';
import {
  byMode,
  classesOf,
  defineRecipe,
  PALETTE_COLORS,
  paletteVariant,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import { paperRecipe } from '../Paper/Paper.recipe';
import type { AppBarOwnerState as State } from './AppBar';

const BACKGROUND = 'var(--AppBar-background)';
const COLOR = 'var(--AppBar-color)';

const atTop = (theme: Theme): CSSObject => ({
  zIndex: tokensOf(theme).zIndex.appBar,
  top: 0,
  insetInlineStart: 'auto',
  insetInlineEnd: 0,
});

/** In the dark, a bar keeps the colours of Paper unless it is told otherwise. */
function filled(theme: Theme, { enableColorOnDark }: State, background: string, color: string): CSSObject {
  const variables = { '--AppBar-background': background, '--AppBar-color': color };
  const colored = { ...variables, backgroundColor: BACKGROUND, color: COLOR };
  if (enableColorOnDark) return colored;
  if (!theme.vars) return byMode(theme, colored, variables);
  const { darkBg, darkColor } = theme.vars.palette.AppBar;
  const orElse = (variable: string | undefined, fallback: string): string =>
    variable?.replace(/\)$/, `, ${fallback})`) ?? fallback;
  return {
    ...colored,
    ...theme.applyStyles('dark', { backgroundColor: orElse(darkBg, BACKGROUND), color: orElse(darkColor, COLOR) }),
  };
}

export const appBarRecipe = defineRecipe<State>()('MuiAppBar', {
  extends: paperRecipe,
  props: { color: 'primary', elevation: 4, enableColorOnDark: false, position: 'fixed', square: true },
  values: {
    color: [...PALETTE_COLORS, 'default', 'inherit', 'transparent'],
    position: ['fixed', 'absolute', 'sticky', 'static', 'relative'],
  },
  slots: {
    root: {
      tag: 'header',
      classes: ['position{Position}', 'color{Color}'],
      style: (theme) => ({
        display: 'flex',
        flexDirection: 'column',
        flexShrink: 0,
        width: '100%',
        boxSizing: 'border-box',
        ...ringBacking(theme),
      }),
      variants: {
        position: {
          // A fixed bar would be printed on every page.
          fixed: (theme) => ({ position: 'fixed', ...atTop(theme), '@media print': { position: 'absolute' } }),
          absolute: (theme) => ({ position: 'absolute', ...atTop(theme) }),
          sticky: (theme) => ({ position: 'sticky', ...atTop(theme) }),
          static: { position: 'static' },
          relative: { position: 'relative' },
        },
        color: paletteVariant((color, theme, state) => filled(theme, state, color.main, color.contrastText), {
          default(theme, state) {
            const { palette, vars } = theme;
            if (vars) return filled(theme, state, vars.palette.AppBar.defaultBg, vars.palette.text.primary);
            const grey = byMode(theme, palette.grey[100], palette.grey[900]);
            return filled(theme, state, grey, palette.getContrastText(grey));
          },
          inherit: { '--AppBar-color': 'inherit', color: COLOR },
          transparent: (theme) => ({
            '--AppBar-background': 'transparent',
            '--AppBar-color': 'inherit',
            backgroundColor: BACKGROUND,
            color: COLOR,
            ...theme.applyStyles('dark', { backgroundImage: 'none' }),
          }),
        }),
      },
    },
  },
});

export type AppBarClassKey = ClassKeyOf<typeof appBarRecipe>;
export interface AppBarClasses extends Record<AppBarClassKey, string> {}
export const appBarClasses: AppBarClasses = classesOf(appBarRecipe);
export const getAppBarUtilityClass = utilityClassOf(appBarRecipe);
