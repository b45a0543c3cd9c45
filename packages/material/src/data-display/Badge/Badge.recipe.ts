import type { CSSObject } from '@lamella/system';
import { directionSign, SIGN } from '../../engine/direction';
import { FORCED } from '../../engine/forcedColors';
import {
  classesOf,
  defineRecipe,
  PALETTE_COLORS,
  paletteVariant,
  selectorOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { BadgeOwnerState } from './Badge.types';

interface State extends BadgeOwnerState {
  horizontal: 'left' | 'right';
  vertical: 'top' | 'bottom';
}

const scaled = (scale: number): string => `scale(${scale}) translate(var(--Badge-translateX), var(--Badge-translateY))`;

/** Centres the badge on a corner. `right` is the end of the line, so it is on the left in right-to-left. */
function onCorner({ horizontal, overlap, vertical }: State): CSSObject {
  const offset = overlap === 'circular' ? '14%' : 0;
  const atEnd = horizontal === 'right';
  const atTop = vertical === 'top';
  return {
    '--Badge-translateX': `calc(${atEnd ? 50 : -50}% * ${SIGN})`,
    '--Badge-translateY': atTop ? '-50%' : '50%',
    [vertical]: offset,
    [atEnd ? 'insetInlineEnd' : 'insetInlineStart']: offset,
    transform: scaled(1),
    transformOrigin: `calc(50% + var(--Badge-translateX)) ${atTop ? '0%' : '100%'}`,
    [`&${selectorOf('MuiBadge', 'invisible')}`]: { transform: scaled(0) },
  };
}

export const badgeRecipe = defineRecipe<State>()('MuiBadge', {
  props: {
    anchorOrigin: undefined,
    badgeContent: undefined,
    color: 'default',
    invisible: false,
    max: 99,
    overlap: 'rectangular',
    showZero: false,
    variant: 'standard',
  },
  values: {
    color: PALETTE_COLORS,
    horizontal: ['left', 'right'],
    overlap: ['rectangular', 'circular'],
    variant: ['standard', 'dot'],
    vertical: ['top', 'bottom'],
  },
  slots: {
    root: {
      tag: 'span',
      style: { position: 'relative', display: 'inline-flex', flexShrink: 0, verticalAlign: 'middle' },
    },
    badge: {
      tag: 'span',
      classes: [
        '{variant}',
        'invisible',
        'anchorOrigin{Vertical}{Horizontal}',
        'anchorOrigin{Vertical}{Horizontal}{Overlap}',
        'overlap{Overlap}',
        { 'color{Color}': (state) => state.color !== 'default' },
      ],
      overrides: [
        { badge: true },
        '{variant}',
        'anchorOrigin{Vertical}{Horizontal}{Overlap}',
        { 'color{Color}': (state) => state.color !== 'default' },
        'invisible',
      ],
      style: (theme, state) => ({
        position: 'absolute',
        zIndex: 1,
        display: 'flex',
        flexFlow: 'row wrap',
        placeContent: 'center',
        alignItems: 'center',
        boxSizing: 'border-box',
        minWidth: 20,
        height: 20,
        padding: '0 6px',
        borderRadius: 10,
        fontFamily: theme.typography.fontFamily,
        fontSize: theme.typography.pxToRem(12),
        fontWeight: theme.typography.fontWeightMedium,
        lineHeight: 1,
        transition: theme.transitions.create('transform', {
          duration: theme.transitions.duration[state.invisible ? 'leavingScreen' : 'enteringScreen'],
        }),
        ...directionSign(theme),
        [FORCED]: { border: '1px solid', backgroundColor: state.variant === 'dot' ? 'CanvasText' : 'Canvas' },
        ...onCorner(state),
      }),
      variants: {
        color: paletteVariant((color) => ({ backgroundColor: color.main, color: color.contrastText })),
        variant: { dot: { minWidth: 8, height: 8, padding: 0, borderRadius: 4 } },
      },
    },
  },
});

export type BadgeClassKey = ClassKeyOf<typeof badgeRecipe>;
export interface BadgeClasses extends Record<BadgeClassKey, string> {}
export const badgeClasses: BadgeClasses = classesOf(badgeRecipe);
export const getBadgeUtilityClass = utilityClassOf(badgeRecipe);
