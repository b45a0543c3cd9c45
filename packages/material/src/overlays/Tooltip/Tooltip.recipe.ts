import type { CSSObject } from '@lamella/system';
import { FORCED, FORCED_BORDER } from '../../engine/forcedColors';
import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import { Grow } from '../../transitions/Grow/Grow';
import { Popper } from '../Popper/Popper';
import type { TooltipPopupState } from './Tooltip.types';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
type Side = (typeof SIDES)[number];

/** For a tooltip on each side: its edge that faces the child, and the points that it and its arrow turn around. */
const FACING = {
  top: { edge: 'bottom', margin: 'marginBottom', bubbleOrigin: 'center bottom', arrowOrigin: '100% 0' },
  right: { edge: 'left', margin: 'marginLeft', bubbleOrigin: 'left center', arrowOrigin: '100% 100%' },
  bottom: { edge: 'top', margin: 'marginTop', bubbleOrigin: 'center top', arrowOrigin: '0 100%' },
  left: { edge: 'right', margin: 'marginRight', bubbleOrigin: 'right center', arrowOrigin: '0 0' },
};

/** The height of a square of 1em that is turned on to its corner and cut in half. */
const ARROW_DEPTH = '0.71em';

/** A placement is physical in either writing direction, so the right-to-left plugin must leave this property alone. */
const unflipped = (property: string): string => `/* @noflip */ ${property}`;

const placedAt = (side: Side): string => `[data-popper-placement*="${side}"]`;

const arrowPositions = (): CSSObject[] =>
  SIDES.map((side) => ({
    [`&${placedAt(side)} ${selectorOf('MuiTooltip', 'arrow')}`]: {
      [unflipped(FACING[side].edge)]: '0',
      [unflipped(FACING[side].margin)]: `-${ARROW_DEPTH}`,
      ...((side === 'left' || side === 'right') && { height: '1em', width: ARROW_DEPTH }),
      '&::before': { [unflipped('transformOrigin')]: FACING[side].arrowOrigin },
    },
  }));

const bubblePositions = (gap: string): CSSObject[] =>
  SIDES.map((side) => ({
    [`${selectorOf('MuiTooltip', 'popper')}${placedAt(side)} &`]: {
      [unflipped('transformOrigin')]: FACING[side].bubbleOrigin,
      [unflipped(FACING[side].margin)]: gap,
    },
  }));

const fill = (theme: Theme, opacity: number): string =>
  theme.vars?.palette.Tooltip.bg ?? theme.alpha(theme.palette.grey[700], opacity);

export const tooltipRecipe = defineRecipe<TooltipPopupState>()('MuiTooltip', {
  props: { arrow: false, placement: 'bottom' },
  values: { side: SIDES },
  slots: {
    popper: {
      tag: Popper,
      classes: [{ popperInteractive: (state) => !state.disableInteractive, popperArrow: (state) => state.arrow }],
      overrides: [
        {
          popper: true,
          popperInteractive: (state) => !state.disableInteractive,
          popperArrow: (state) => state.arrow,
          popperClose: (state) => !state.open,
        },
      ],
      style: (theme, { disableInteractive, open }) => ({
        zIndex: tokensOf(theme).zIndex.tooltip,
        pointerEvents: open && !disableInteractive ? 'auto' : 'none',
      }),
      variants: { arrow: { true: arrowPositions } },
    },
    transition: { tag: Grow, class: false },
    tooltip: {
      classes: ['touch', { tooltipArrow: (state) => state.arrow }, 'tooltipPlacement{Side}'],
      style: (theme, { touch }) => [
        {
          maxWidth: 300,
          margin: 2,
          padding: '4px 8px',
          borderRadius: tokensOf(theme).shape.borderRadius,
          backgroundColor: fill(theme, 0.92),
          color: tokensOf(theme).palette.common.white,
          fontFamily: theme.typography.fontFamily,
          fontSize: theme.typography.pxToRem(11),
          fontWeight: theme.typography.fontWeightMedium,
          wordWrap: 'break-word',
          ...FORCED_BORDER,
        },
        bubblePositions(touch ? '24px' : '14px'),
      ],
      variants: {
        arrow: { true: { position: 'relative', margin: 0 } },
        touch: {
          true: ({ typography }) => ({
            padding: '8px 16px',
            fontSize: typography.pxToRem(14),
            fontWeight: typography.fontWeightRegular,
            lineHeight: '1.14286em',
          }),
        },
      },
    },
    arrow: {
      tag: 'span',
      style: (theme) => ({
        position: 'absolute',
        boxSizing: 'border-box',
        width: '1em',
        height: ARROW_DEPTH,
        overflow: 'hidden',
        color: fill(theme, 0.9),
        [FORCED]: { visibility: 'hidden' },
        '&::before': {
          content: '""',
          display: 'block',
          width: '100%',
          height: '100%',
          margin: 'auto',
          backgroundColor: 'currentColor',
          transform: 'rotate(45deg)',
        },
      }),
    },
  },
  extraClasses: ['popperClose'],
});

export type TooltipClassKey = ClassKeyOf<typeof tooltipRecipe>;
export interface TooltipClasses extends Record<TooltipClassKey, string> {}
export const tooltipClasses: TooltipClasses = classesOf(tooltipRecipe);
export const getTooltipUtilityClass = utilityClassOf(tooltipRecipe);
