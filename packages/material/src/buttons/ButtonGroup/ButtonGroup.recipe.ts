import type { CSSObject } from '@lamella/system';
import {
  classesOf,
  defineRecipe,
  ink,
  PALETTE_COLORS,
  paletteColor,
  selectorOf,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import { NARROW } from '../../engine/screen';
import type { Theme } from '../../theme/theme.types';
import type { ButtonGroupOwnerState } from './ButtonGroup.types';

type State = ButtonGroupOwnerState;

const GROUPED_CLASSES = [
  'grouped{Orientation}',
  'grouped{Variant}',
  'grouped{Variant}{Orientation}',
  'grouped{Variant}{Color}',
] as const;

/** The properties on the sides where two buttons meet. */
const SEAMS = {
  horizontal: {
    border: 'borderInlineEnd',
    before: { borderStartEndRadius: 0, borderEndEndRadius: 0 },
    after: { borderStartStartRadius: 0, borderEndStartRadius: 0 },
    overlap: { marginInlineStart: -1 },
  },
  vertical: {
    border: 'borderBottom',
    before: { borderBottomLeftRadius: 0, borderBottomRightRadius: 0 },
    after: { borderTopLeftRadius: 0, borderTopRightRadius: 0 },
    overlap: { marginTop: -1 },
  },
};

const buttons = (...keys: string[]): string => keys.map((key) => `& ${selectorOf('MuiButtonGroup', key)}`).join(', ');

/** The line that a button draws between itself and the next. */
function divider(theme: Theme, { color, variant }: State, border: string): CSSObject | undefined {
  // Outlines overlap, so only one of the two may show.
  if (variant === 'outlined')
    return { [`${border}Color`]: 'transparent', '&:hover': { [`${border}Color`]: 'currentColor' } };
  if (variant !== 'text' && variant !== 'contained') return undefined;

  const { action, grey } = tokensOf(theme).palette;
  const shades = paletteColor(theme, color);
  return {
    [border]: `1px solid ${variant === 'text' ? ink(theme, 0.23) : grey[400]}`,
    borderColor: shades && (variant === 'text' ? theme.alpha(shades.main, 0.5) : shades.dark),
    '&.Mui-disabled': { [border]: `1px solid ${action.disabled}` },
  };
}

function seams(theme: Theme, orientation: string, state: State): CSSObject {
  const { border, before, after, overlap } = orientation === 'vertical' ? SEAMS.vertical : SEAMS.horizontal;
  return {
    flexDirection: orientation === 'vertical' ? 'column' : undefined,
    [buttons('firstButton', 'middleButton')]: { ...before, ...divider(theme, state, border) },
    [buttons('lastButton', 'middleButton')]: { ...after, ...(state.variant === 'outlined' && overlap) },
  };
}

export const buttonGroupRecipe = defineRecipe<State>()('MuiButtonGroup', {
  props: {
    color: 'primary',
    disabled: false,
    disableElevation: false,
    disableFocusRipple: false,
    disableRipple: undefined,
    fullWidth: false,
    orientation: 'horizontal',
    size: 'medium',
    variant: 'outlined',
  },
  values: {
    color: [...PALETTE_COLORS, 'inherit'],
    orientation: ['horizontal', 'vertical'],
    variant: ['text', 'outlined', 'contained'],
  },
  slots: {
    root: {
      classes: ['{variant}', 'disableElevation', 'fullWidth', '{orientation}', 'color{Color}'],
      descendants: { grouped: GROUPED_CLASSES, firstButton: [], lastButton: [], middleButton: [] },
      style: (theme) => ({
        display: 'inline-flex',
        borderRadius: tokensOf(theme).shape.borderRadius,
        [buttons('grouped')]: { minWidth: 40 },
        // The next button would cover the ring.
        '& .Mui-focusVisible': theme.focusVisible ? { zIndex: 1 } : undefined,
      }),
      variants: {
        variant: {
          contained: (theme) => ({
            boxShadow: tokensOf(theme).shadows[2],
            [buttons('grouped')]: { boxShadow: 'none', '&:hover': { boxShadow: 'none' } },
          }),
        },
        disableElevation: { true: { boxShadow: 'none' } },
        fullWidth: { true: { width: '100%' }, false: { [NARROW]: { flexWrap: 'wrap' } } },
        orientation: seams,
      },
    },
    // These only name the buttons. The root styles them, which outweighs their own styles.
    grouped: { classes: [...GROUPED_CLASSES, 'disabled'], overrides: [] },
    firstButton: { overrides: [] },
    middleButton: { overrides: [] },
    lastButton: { overrides: [] },
  },
});

export type ButtonGroupClassKey = ClassKeyOf<typeof buttonGroupRecipe>;
export interface ButtonGroupClasses extends Record<ButtonGroupClassKey, string> {}
export const buttonGroupClasses: ButtonGroupClasses = classesOf(buttonGroupRecipe);
export const getButtonGroupUtilityClass = utilityClassOf(buttonGroupRecipe);
