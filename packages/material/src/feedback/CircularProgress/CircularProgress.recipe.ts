import { keyframes } from '@lamella/system';
import {
  classesOf,
  defineRecipe,
  PALETTE_COLORS,
  paletteVariant,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { CircularProgressOwnerState } from './CircularProgress';

const spin = keyframes({ from: { transform: 'rotate(0deg)' }, to: { transform: 'rotate(360deg)' } });

const stretch = keyframes({
  from: { strokeDasharray: '1px, 200px', strokeDashoffset: 0 },
  '50%': { strokeDasharray: '100px, 200px', strokeDashoffset: '-15px' },
  to: { strokeDasharray: '1px, 200px', strokeDashoffset: '-126px' },
});

export const circularProgressRecipe = defineRecipe<CircularProgressOwnerState>()('MuiCircularProgress', {
  props: {
    color: 'primary',
    disableShrink: false,
    enableTrackSlot: false,
    max: 100,
    min: 0,
    size: 40,
    thickness: 3.6,
    value: undefined,
    variant: 'indeterminate',
  },
  values: { color: [...PALETTE_COLORS, 'inherit'], variant: ['determinate', 'indeterminate'] },
  slots: {
    root: {
      tag: 'span',
      classes: ['{variant}', 'color{Color}'],
      style: { display: 'inline-block' },
      variants: {
        variant: {
          determinate: ({ transitions }) => ({ transition: transitions.create('transform') }),
          indeterminate: { animation: `${spin} 1.4s linear infinite` },
        },
        color: paletteVariant((color) => ({ color: color.main })),
      },
    },
    svg: { tag: 'svg', style: { display: 'block' } },
    track: {
      tag: 'circle',
      style: (theme) => ({ stroke: 'currentColor', opacity: tokensOf(theme).palette.action.activatedOpacity }),
    },
    circle: {
      tag: 'circle',
      classes: ['circle{Variant}', { circleDisableShrink: (state) => state.disableShrink }],
      style: { stroke: 'currentColor' },
      variants: {
        variant: {
          determinate: ({ transitions }) => ({ transition: transitions.create('stroke-dashoffset') }),
          indeterminate: (_theme, { disableShrink }) => ({
            strokeDasharray: '80px, 200px',
            strokeDashoffset: 0,
            animation: disableShrink ? undefined : `${stretch} 1.4s ease-in-out infinite`,
          }),
        },
      },
    },
  },
});

export type CircularProgressClassKey = ClassKeyOf<typeof circularProgressRecipe>;
export interface CircularProgressClasses extends Record<CircularProgressClassKey, string> {}
export const circularProgressClasses: CircularProgressClasses = classesOf(circularProgressRecipe);
export const getCircularProgressUtilityClass = utilityClassOf(circularProgressRecipe);
