import type { CSSObject } from '@lamella/system';
import { withRingShadow } from '../../engine/focusRing';
import { FORCED_BORDER } from '../../engine/forcedColors';
import {
  classesOf,
  defineRecipe,
  PALETTE_COLORS,
  paletteVariant,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import { buttonBaseRecipe } from '../ButtonBase/ButtonBase.recipe';
import type { FabOwnerState } from './Fab';

const DIAMETERS: Record<string, number | undefined> = { small: 40, medium: 48 };
const EXTENDED_HEIGHTS: Record<string, number | undefined> = { small: 34, medium: 40 };

const filled = (rest: string, hovered: string): CSSObject => ({
  backgroundColor: rest,
  '&:hover': { backgroundColor: hovered, textDecoration: 'none', '@media (hover: none)': { backgroundColor: rest } },
});

function shapeOf({ size = 'large', variant }: FabOwnerState): CSSObject {
  if (variant !== 'extended') {
    const diameter = DIAMETERS[size] ?? 56;
    return { width: diameter, height: diameter, minWidth: 0, minHeight: 36, borderRadius: '50%' };
  }
  const height = EXTENDED_HEIGHTS[size] ?? 48;
  return {
    width: 'auto',
    height,
    minWidth: height,
    padding: size === 'small' ? '0 8px' : '0 16px',
    borderRadius: height / 2,
  };
}

export const fabRecipe = defineRecipe<FabOwnerState>()('MuiFab', {
  extends: buttonBaseRecipe,
  props: { color: 'default', disableFocusRipple: false, size: 'large', variant: 'circular' },
  values: {
    color: [...PALETTE_COLORS, 'default'],
    size: ['small', 'medium', 'large'],
    variant: ['circular', 'extended'],
  },
  slots: {
    root: {
      classes: [
        '{variant}',
        'size{Size}',
        { colorInherit: (state) => state.color === 'inherit', '{color}': (state) => state.color !== 'inherit' },
        'disabled',
        'focusVisible',
      ],
      style: (theme, state) => {
        const { palette, shadows, zIndex } = tokensOf(theme);
        const { transitions } = theme;
        return {
          ...theme.typography.button,
          padding: 0,
          ...shapeOf(state),
          zIndex: zIndex.fab,
          color: theme.vars ? palette.grey[900] : theme.palette.getContrastText(palette.grey[300]),
          boxShadow: shadows[6],
          transition: transitions.create(['background-color', 'box-shadow', 'border-color'], {
            duration: transitions.duration.short,
          }),
          '&:active': { boxShadow: shadows[12] },
          ...filled(palette.grey[300], palette.grey.A100),
          '&.Mui-focusVisible': { boxShadow: withRingShadow(theme, shadows[6]) },
          ...FORCED_BORDER,
        };
      },
      variants: {
        color: paletteVariant((color) => ({ color: color.contrastText, ...filled(color.main, color.dark) }), {
          inherit: { color: 'inherit' },
        }),
        disabled: {
          true: (theme) => {
            const { palette, shadows } = tokensOf(theme);
            const { disabled, disabledBackground } = palette.action;
            return {
              '&.Mui-disabled': { color: disabled, backgroundColor: disabledBackground, boxShadow: shadows[0] },
            };
          },
        },
      },
    },
  },
});

export type FabClassKey = ClassKeyOf<typeof fabRecipe>;
export interface FabClasses extends Record<FabClassKey, string> {}
export const fabClasses: FabClasses = classesOf(fabRecipe);
export const getFabUtilityClass = utilityClassOf(fabRecipe);
