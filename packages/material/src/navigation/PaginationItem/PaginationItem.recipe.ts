import type { CSSObject } from '@lamella/system';
import { ButtonBase } from '../../buttons/ButtonBase/ButtonBase';
import { mirroredAgainstTheme } from '../../engine/direction';
import { FORCED_SELECTED } from '../../engine/forcedColors';
import {
  classesOf,
  defineRecipe,
  ink,
  paletteVariant,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { PaletteColor } from '../../theme/palette.types';
import type { Theme } from '../../theme/theme.types';
import type { PaginationItemOwnerState } from './PaginationItem.types';

type State = Omit<PaginationItemOwnerState, 'classes'>;

export const isGap = ({ type }: State): boolean => type === 'start-ellipsis' || type === 'end-ellipsis';
const isColored = ({ color }: State): boolean => color !== 'standard';

const KINDS = {
  page: ({ type }: State) => type === 'page',
  ellipsis: isGap,
  previousNext: ({ type }: State) => type === 'previous' || type === 'next',
  firstLast: ({ type }: State) => type === 'first' || type === 'last',
};

const box = (size: number, state: State): CSSObject => ({
  minWidth: size,
  height: isGap(state) ? 'auto' : size,
  borderRadius: size / 2,
});

const hover = (backgroundColor: string, onTouch = 'transparent'): CSSObject => ({
  '&:hover': { backgroundColor, '@media (hover: none)': { backgroundColor: onTouch } },
});

function buttonStates(theme: Theme): CSSObject {
  const { action } = tokensOf(theme).palette;
  const selectedWith = (opacity: number): string =>
    theme.alpha(action.selected, `${action.selectedOpacity} + ${opacity}`);
  return {
    transition: theme.transitions.create(['color', 'background-color'], { duration: theme.transitions.duration.short }),
    '&.Mui-focusVisible': { backgroundColor: action.focus },
    ...hover(action.hover),
    '&.Mui-selected': {
      backgroundColor: action.selected,
      ...hover(selectedWith(action.hoverOpacity), action.selected),
      '&.Mui-focusVisible': { backgroundColor: selectedWith(action.focusOpacity) },
      '&.Mui-disabled': { opacity: 1, color: action.disabled, backgroundColor: action.selected },
      ...FORCED_SELECTED,
    },
  };
}

const filled = ({ contrastText, dark, main }: PaletteColor): CSSObject => ({
  color: contrastText,
  backgroundColor: main,
  ...hover(dark, main),
  '&.Mui-focusVisible': { backgroundColor: dark },
});

function tinted({ main }: PaletteColor, theme: Theme): CSSObject {
  const { activatedOpacity, focusOpacity } = tokensOf(theme).palette.action;
  const stronger = theme.alpha(main, `${activatedOpacity} + ${focusOpacity}`);
  return {
    color: main,
    border: `1px solid ${theme.alpha(main, 0.5)}`,
    backgroundColor: theme.alpha(main, activatedOpacity),
    ...hover(stronger),
    '&.Mui-focusVisible': { backgroundColor: stronger },
  };
}

const outline = (theme: Theme): CSSObject => ({
  border: `1px solid ${ink(theme, 0.23)}`,
  '&.Mui-selected.Mui-disabled': { borderColor: tokensOf(theme).palette.action.disabledBackground },
});

const fontSize =
  (pixels: number) =>
  ({ typography }: Theme): CSSObject => ({ fontSize: typography.pxToRem(pixels) });

export const paginationItemRecipe = defineRecipe<State>()('MuiPaginationItem', {
  props: {
    color: 'standard',
    disabled: false,
    page: undefined,
    selected: false,
    shape: 'circular',
    size: 'medium',
    type: 'page',
    variant: 'text',
  },
  values: {
    color: ['primary', 'secondary'],
    shape: ['rounded'],
    size: ['small', 'large'],
    variant: ['text', 'outlined'],
  },
  slots: {
    root: {
      // Not `extends`: a gap is no button, and must have none of ButtonBase's classes and theme styles.
      tag: ButtonBase,
      classes: [
        'size{Size}',
        '{variant}',
        '{shape}',
        { 'color{Color}': isColored, '{variant}{Color}': isColored },
        'disabled',
        'selected',
        KINDS,
      ],
      overrides: [{ root: true }, '{variant}', 'size{Size}', '{variant}{Color}', '{shape}', KINDS],
      style: (theme, state) => ({
        ...theme.typography.body2,
        ...box(32, state),
        boxSizing: 'border-box',
        margin: '0 3px',
        padding: '0 6px',
        textAlign: 'center',
        color: tokensOf(theme).palette.text.primary,
        '&.Mui-disabled': { opacity: tokensOf(theme).palette.action.disabledOpacity },
        ...(!isGap(state) && buttonStates(theme)),
      }),
      variants: {
        size: {
          small: (_theme, state) => ({ ...box(26, state), margin: '0 1px', padding: '0 4px' }),
          large: (theme, state) => ({ ...box(40, state), ...fontSize(15)(theme), padding: '0 10px' }),
        },
        shape: { rounded: (theme, state) => !isGap(state) && { borderRadius: tokensOf(theme).shape.borderRadius } },
        variant: { outlined: (theme, state) => !isGap(state) && outline(theme) },
        color: paletteVariant((color, theme, state) => {
          if (isGap(state)) return false;
          if (state.variant === 'outlined') return { '&.Mui-selected': tinted(color, theme) };
          return state.variant === 'text' && { '&.Mui-selected': filled(color) };
        }),
      },
    },
    icon: {
      style: (theme) => ({ ...fontSize(20)(theme), margin: '0 -8px', ...mirroredAgainstTheme(theme) }),
      variants: { size: { small: fontSize(18), large: fontSize(22) } },
    },
    // Each of these only chooses what `icon` renders.
    first: { class: false },
    previous: { class: false },
    next: { class: false },
    last: { class: false },
  },
  extraClasses: ['focusVisible'],
});

export type PaginationItemClassKey = ClassKeyOf<typeof paginationItemRecipe>;
export interface PaginationItemClasses extends Record<PaginationItemClassKey, string> {}
export const paginationItemClasses: PaginationItemClasses = classesOf(paginationItemRecipe);
export const getPaginationItemUtilityClass = utilityClassOf(paginationItemRecipe);
