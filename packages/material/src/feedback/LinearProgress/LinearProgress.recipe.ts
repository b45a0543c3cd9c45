import { keyframes, type CSSObject } from '@lamella/system';
import { mirroredAgainstTheme } from '../../engine/direction';
import { FORCED, forcedFill } from '../../engine/forcedColors';
import { byMode, classesOf, defineRecipe, paletteColor, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { mixInCss } from '../../theme/colorFunctions';
import type { Theme } from '../../theme/theme.types';
import type { LinearProgressOwnerState as State } from './LinearProgress';

const sweep = (start: number, finalStart: number, finalEnd: number): ReturnType<typeof keyframes> =>
  keyframes({
    from: { insetInlineStart: `${start}%`, insetInlineEnd: '100%' },
    '60%, 100%': { insetInlineStart: `${finalStart}%`, insetInlineEnd: `${finalEnd}%` },
  });

const drift = keyframes({
  from: { opacity: 1, backgroundPosition: '0 -23px' },
  '60%': { opacity: 0, backgroundPosition: '0 -23px' },
  to: { opacity: 1, backgroundPosition: '-200px -23px' },
});

const BAR: CSSObject = {
  position: 'absolute',
  top: 0,
  bottom: 0,
  insetInlineStart: 0,
  width: '100%',
  transformOrigin: 'left',
  transition: 'transform 0.2s linear',
};
const ADVANCE = 'transform 0.4s linear';

const isLooping = ({ variant }: State): boolean => variant === 'indeterminate' || variant === 'query';
const isBuffer = ({ variant }: State): boolean => variant === 'buffer';

const barColor = (theme: Theme, name: string): string | undefined =>
  name === 'inherit' ? 'currentColor' : paletteColor(theme, name)?.main;

/** The pale colour of what is still to do. */
function trackColor(theme: Theme, name: string): string | undefined {
  const main = paletteColor(theme, name)?.main;
  if (!main) return undefined;
  if (!theme.vars) return byMode(theme, theme.lighten(main, 0.62), theme.darken(main, 0.5));
  const { LinearProgress, background } = theme.vars.palette;
  // A custom colour has no token. The browser mixes it, so that it follows the colour scheme too.
  return LinearProgress[`${name as 'primary'}Bg`] ?? mixInCss('srgb', main, background.default, 0.62);
}

export const linearProgressRecipe = defineRecipe<State>()('MuiLinearProgress', {
  props: { color: 'primary', max: 100, min: 0, value: undefined, valueBuffer: undefined, variant: 'indeterminate' },
  values: { color: ['primary', 'secondary'], variant: ['determinate', 'indeterminate', 'buffer', 'query'] },
  slots: {
    root: {
      tag: 'span',
      classes: ['color{Color}', '{variant}'],
      style: {
        position: 'relative',
        zIndex: 0,
        display: 'block',
        height: 4,
        overflow: 'hidden',
        '@media print': { WebkitPrintColorAdjust: 'exact', printColorAdjust: 'exact' },
        [FORCED]: { outline: '1px solid' },
      },
      variants: {
        color: (theme, name, state) => {
          if (isBuffer(state)) return { backgroundColor: 'transparent' };
          if (name !== 'inherit') return { backgroundColor: trackColor(theme, name) };
          return {
            '&::before': {
              content: '""',
              position: 'absolute',
              inset: 0,
              backgroundColor: 'currentColor',
              opacity: 0.3,
            },
          };
        },
        // The body moves a measured bar in the theme's direction.
        variant: {
          query: { transform: 'rotate(180deg)' },
          determinate: (theme) => mirroredAgainstTheme(theme),
          buffer: (theme) => mirroredAgainstTheme(theme),
        },
      },
    },
    dashed: {
      tag: 'span',
      classes: ['dashedColor{Color}'],
      style: {
        position: 'absolute',
        width: '100%',
        height: '100%',
        backgroundPosition: '0 -23px',
        backgroundSize: '10px 10px',
        animation: `${drift} 3s linear infinite`,
      },
      variants: {
        variant: { buffer: ({ direction }) => direction === 'rtl' && { transform: 'scaleX(-1)' } },
        color: (theme, name) => {
          const dot = trackColor(theme, name) ?? 'currentColor';
          return {
            backgroundImage: `radial-gradient(${dot} 0%, ${dot} 16%, transparent 42%)`,
            opacity: name === 'inherit' ? 0.3 : undefined,
          };
        },
      },
    },
    bar1: {
      tag: 'span',
      class: 'bar',
      classes: [
        { bar1: true },
        'barColor{Color}',
        { bar1Indeterminate: isLooping },
        { bar1Determinate: (state) => state.variant === 'determinate' },
        { bar1Buffer: isBuffer },
      ],
      style: (theme, state) => [
        BAR,
        { backgroundColor: barColor(theme, state.color), ...forcedFill('Highlight') },
        isLooping(state) && {
          width: 'auto',
          animation: `${sweep(-35, 100, -90)} 2.1s cubic-bezier(0.65, 0.815, 0.735, 0.395) infinite`,
          '@media (prefers-reduced-motion: reduce)': { insetInline: '30%' },
        },
      ],
      variants: { variant: { determinate: { transition: ADVANCE }, buffer: { zIndex: 1, transition: ADVANCE } } },
    },
    bar2: {
      tag: 'span',
      class: 'bar',
      classes: [
        { bar2: true },
        { 'barColor{Color}': isLooping },
        { 'color{Color}': isBuffer },
        { bar2Indeterminate: isLooping },
        { bar2Buffer: isBuffer },
      ],
      overrides: [
        { bar: true, bar2: true },
        'barColor{Color}',
        { bar2Indeterminate: isLooping },
        { bar2Buffer: isBuffer },
      ],
      style: (theme, state) => [
        BAR,
        {
          '--LinearProgressBar2-barColor': barColor(theme, state.color),
          backgroundColor: 'var(--LinearProgressBar2-barColor, currentColor)',
          ...forcedFill(isBuffer(state) ? 'GrayText' : 'Highlight'),
        },
        isLooping(state) && {
          width: 'auto',
          animation: `${sweep(-200, 107, -8)} 2.1s cubic-bezier(0.165, 0.84, 0.44, 1) 1.15s infinite`,
        },
      ],
      variants: {
        color: { inherit: { opacity: 0.3 } },
        variant: { buffer: (theme, { color }) => ({ backgroundColor: trackColor(theme, color), transition: ADVANCE }) },
      },
    },
  },
});

export type LinearProgressClassKey = ClassKeyOf<typeof linearProgressRecipe>;
export interface LinearProgressClasses extends Record<LinearProgressClassKey, string> {}
export const linearProgressClasses: LinearProgressClasses = classesOf(linearProgressRecipe);
export const getLinearProgressUtilityClass = utilityClassOf(linearProgressRecipe);
