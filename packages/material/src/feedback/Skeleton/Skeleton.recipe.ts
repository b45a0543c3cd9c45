import { keyframes } from '@lamella/system';
import { directionSign, SIGN } from '../../engine/direction';
import { forcedFill } from '../../engine/forcedColors';
import { byMode, classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { getUnit, toUnitless } from '../../theme/cssUnits';
import type { Theme } from '../../theme/theme.types';
import type { SkeletonOwnProps } from './Skeleton';

interface State extends Omit<SkeletonOwnProps, 'classes'> {
  hasChildren: boolean;
  fitContent: boolean;
  heightAuto: boolean;
}

const across = (percent: number): string => `translateX(calc(${SIGN} * ${percent}%))`;

const pulse = keyframes({ 'from, to': { opacity: 1 }, '50%': { opacity: 0.4 } });
const wave = keyframes({ from: { transform: across(-100) }, '50%, 100%': { transform: across(100) } });

// A line is squashed to about the height of its letters.
const TEXT_SCALE = 0.6;

/** Corners that are round again once the line is squashed. */
function textRadius({ shape }: Theme): string {
  const radius = toUnitless(shape.borderRadius);
  const unit = getUnit(shape.borderRadius) || 'px';
  return `${radius}${unit}/${Math.round((10 * radius) / TEXT_SCALE) / 10}${unit}`;
}

export const skeletonRecipe = defineRecipe<State>()('MuiSkeleton', {
  props: { animation: 'pulse', height: undefined, variant: 'text', width: undefined },
  values: { animation: ['pulse', 'wave'], variant: ['text', 'rectangular', 'rounded', 'circular'] },
  slots: {
    root: {
      tag: 'span',
      classes: ['{variant}', '{animation}', { withChildren: (state) => state.hasChildren }, 'fitContent', 'heightAuto'],
      style: (theme) => ({
        display: 'block',
        height: '1.2em',
        backgroundColor:
          theme.vars?.palette.Skeleton.bg ?? theme.alpha(theme.palette.text.primary, byMode(theme, 0.11, 0.13)),
        ...forcedFill('GrayText'),
      }),
      variants: {
        variant: {
          text: (theme) => ({
            height: 'auto',
            marginTop: 0,
            marginBottom: 0,
            borderRadius: textRadius(theme),
            transform: `scale(1, ${TEXT_SCALE})`,
            transformOrigin: '0 55%',
            '&:empty::before': { content: '"\\00a0"' },
          }),
          circular: { borderRadius: '50%' },
          rounded: (theme) => ({ borderRadius: tokensOf(theme).shape.borderRadius }),
        },
        hasChildren: { true: { '& > *': { visibility: 'hidden' } } },
        fitContent: { true: { maxWidth: 'fit-content' } },
        heightAuto: { true: { height: 'auto' } },
        animation: {
          pulse: { animation: `${pulse} 2s ease-in-out 0.5s infinite` },
          wave: (theme) => ({
            position: 'relative',
            overflow: 'hidden',
            // Without a mask, Safari lets the moving wave spill over rounded corners.
            WebkitMaskImage: '-webkit-radial-gradient(white, black)',
            ...directionSign(theme),
            '&::after': {
              content: '""',
              position: 'absolute',
              inset: 0,
              background: `linear-gradient(90deg, transparent, ${tokensOf(theme).palette.action.hover}, transparent)`,
              transform: across(-100),
              animation: `${wave} 2s linear 0.5s infinite`,
            },
          }),
        },
      },
    },
  },
});

export type SkeletonClassKey = ClassKeyOf<typeof skeletonRecipe>;
export interface SkeletonClasses extends Record<SkeletonClassKey, string> {}
export const skeletonClasses: SkeletonClasses = classesOf(skeletonRecipe);
export const getSkeletonUtilityClass = utilityClassOf(skeletonRecipe);
