import type { CSSObject } from '@lamella/system';
import { directionSign, SIGN } from '../../engine/direction';
import { focusRing } from '../../engine/focusRing';
import { FORCED, forcedFill, forcedColor } from '../../engine/forcedColors';
import { paletteColor, selectorOf, tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { SliderState } from './Slider.types';

type Style = (theme: Theme, state: SliderState) => Array<CSSObject | false | undefined>;

const COARSE = '@media (pointer: coarse)';

const glide = ({ transitions }: Theme, properties: string[]): string =>
  transitions.create(properties, { duration: transitions.duration.shortest });

/** Draws an element back by `length` towards `min`, so that its middle lies on its value. */
const centred = (length: string, y: string): string => `translate(calc(${SIGN} * -${length}), ${y})`;

const acrossRail = (orientation: SliderState['orientation']): CSSObject | false =>
  orientation === 'vertical'
    ? { width: 'inherit', left: '50%', transform: 'translateX(-50%)' }
    : orientation === 'horizontal' && { height: 'inherit', top: '50%', transform: 'translateY(-50%)' };

export const rootStyle: Style = (theme, { color = '', disabled, marked, orientation, size }) => {
  const thickness = size === 'small' ? 2 : 4;
  return [
    {
      display: 'inline-block',
      position: 'relative',
      boxSizing: 'content-box',
      borderRadius: 12,
      color: paletteColor(theme, color)?.main,
      cursor: 'pointer',
      touchAction: 'none',
      WebkitTapHighlightColor: 'transparent',
      ...directionSign(theme),
      // Its parts are painted in `currentColor`, which forcing would drop.
      [FORCED]: { forcedColorAdjust: 'none', color: `${disabled ? 'GrayText' : 'Highlight'} !important` },
      '@media print': { printColorAdjust: 'exact' },
      [`&${selectorOf('MuiSlider', 'disabled')}`]: {
        color: tokensOf(theme).palette.grey[400],
        cursor: 'default',
        pointerEvents: 'none',
      },
      [`&${selectorOf('MuiSlider', 'dragging')}`]: {
        [`& ${selectorOf('MuiSlider', 'thumb')}, & ${selectorOf('MuiSlider', 'track')}`]: { transition: 'none' },
      },
    },
    orientation === 'horizontal' && {
      width: '100%',
      height: thickness,
      padding: '13px 0',
      marginBottom: marked ? 20 : undefined,
      [COARSE]: { padding: '20px 0' },
    },
    orientation === 'vertical' && {
      width: thickness,
      height: '100%',
      padding: '0 13px',
      marginInlineEnd: marked ? 44 : undefined,
      [COARSE]: { padding: '0 20px' },
    },
  ];
};

const BAR: CSSObject = {
  display: 'block',
  position: 'absolute',
  borderRadius: 'inherit',
  backgroundColor: 'currentColor',
};

export const railStyle: Style = (_theme, { orientation, track }) => [
  { ...BAR, opacity: track === 'inverted' ? 1 : 0.38, [orientation === 'vertical' ? 'height' : 'width']: '100%' },
  { [FORCED]: { opacity: 1, backgroundColor: `${track === 'inverted' ? 'currentColor' : 'GrayText'} !important` } },
  acrossRail(orientation),
];

/** An inverted track is a pale bar over a solid rail. */
function paleTrack(theme: Theme, name: string): CSSObject | undefined {
  const color = paletteColor(theme, name);
  if (!color) return undefined;
  const fill = (pale: string): CSSObject => ({ backgroundColor: pale, borderColor: pale });
  const token = (theme.vars?.palette.Slider as Record<string, string | undefined> | undefined)?.[`${name}Track`];
  if (token) return fill(token);
  const { main } = theme.palette[name as 'primary'];
  return fill(theme.palette.mode === 'dark' ? theme.darken(main, 0.5) : theme.lighten(main, 0.62));
}

export const trackStyle: Style = (theme, { color = '', orientation, size, track }) => [
  { ...BAR, border: size === 'small' ? 'none' : '1px solid currentColor' },
  { transition: glide(theme, ['left', 'right', 'width', 'bottom', 'height']) },
  forcedFill(track === 'inverted' ? 'GrayText' : 'currentColor'),
  acrossRail(orientation),
  track === false && { display: 'none' },
  track === 'inverted' && paleTrack(theme, color),
];

function halo(theme: Theme, name: string): CSSObject | undefined {
  const color = paletteColor(theme, name);
  if (!color) return undefined;
  const ring = (width: number): string => `0px 0px 0px ${width}px ${theme.alpha(color.main, 0.16)}`;
  return {
    [`&:hover, &${selectorOf('MuiSlider', 'focusVisible')}`]: {
      boxShadow: ring(8),
      '@media (hover: none)': { boxShadow: 'none' },
    },
    [`&${selectorOf('MuiSlider', 'active')}`]: { boxShadow: ring(14) },
  };
}

export const thumbStyle: Style = (theme, { color = '', orientation, size }) => [
  {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'center',
    position: 'absolute',
    boxSizing: 'border-box',
    width: size === 'small' ? 12 : 20,
    height: size === 'small' ? 12 : 20,
    borderRadius: '50%',
    outline: 0,
    backgroundColor: 'currentColor',
    '&::before': {
      content: '""',
      position: 'absolute',
      width: '100%',
      height: '100%',
      borderRadius: 'inherit',
      boxShadow: size === 'small' ? 'none' : tokensOf(theme).shadows[2],
    },
    // A target that a finger can hit.
    '&::after': {
      content: '""',
      position: 'absolute',
      top: '50%',
      left: '50%',
      width: 42,
      height: 42,
      borderRadius: '50%',
      transform: 'translate(-50%, -50%)',
    },
    [`&${selectorOf('MuiSlider', 'disabled')}:hover`]: { boxShadow: 'none' },
  },
  { transition: glide(theme, ['box-shadow', 'left', 'right', 'bottom']) },
  orientation === 'horizontal' && { top: '50%', transform: centred('50%', '-50%') },
  orientation === 'vertical' && { left: '50%', transform: 'translate(-50%, 50%)' },
  halo(theme, color),
  {
    [`&${selectorOf('MuiSlider', 'focusVisible')}`]: {
      ...focusRing(theme),
      [FORCED]: { outline: '3px solid CanvasText !important' },
    },
  },
];

export const markStyle: Style = (theme, { markActive, orientation }) => [
  { position: 'absolute', width: 2, height: 2, borderRadius: 1, backgroundColor: 'currentColor' },
  orientation === 'horizontal' && { top: '50%', transform: centred('1px', '-50%') },
  orientation === 'vertical' && { left: '50%', transform: 'translate(-50%, 1px)' },
  markActive && { backgroundColor: tokensOf(theme).palette.background.paper, opacity: 0.8 },
  forcedFill('Canvas'),
];

export const markLabelStyle: Style = (theme, { markLabelActive, orientation }) => [
  {
    ...theme.typography.body2,
    position: 'absolute',
    whiteSpace: 'nowrap',
    color: tokensOf(theme).palette.text[markLabelActive ? 'primary' : 'secondary'],
    ...forcedColor('CanvasText'),
  },
  orientation === 'horizontal' && {
    top: 30,
    width: 'max-content',
    transform: centred('50%', '0'),
    [COARSE]: { top: 40 },
  },
  orientation === 'vertical' && {
    insetInlineStart: 36,
    transform: 'translateY(50%)',
    [COARSE]: { insetInlineStart: 44 },
  },
];

const ARROW: CSSObject = { content: '""', position: 'absolute', width: 8, height: 8, backgroundColor: 'inherit' };

const popsUp = (shift: string): CSSObject => ({
  transform: `translateY(${shift}) scale(0)`,
  [`&${selectorOf('MuiSlider', 'valueLabelOpen')}`]: { transform: `translateY(${shift}) scale(1)` },
});

export const valueLabelStyle: Style = (theme, { orientation, size }) => {
  const { palette } = tokensOf(theme);
  const small = size === 'small';

  return [
    {
      ...theme.typography.body2,
      fontWeight: 500,
      display: 'flex',
      alignItems: 'center',
      justifyContent: 'center',
      position: 'absolute',
      zIndex: 1,
      padding: small ? '0.25rem 0.5rem' : '0.25rem 0.75rem',
      borderRadius: 2,
      whiteSpace: 'nowrap',
      color: palette.common.white,
      backgroundColor: palette.grey[600],
      transition: glide(theme, ['transform']),
      ...forcedColor('HighlightText'),
    },
    forcedFill('Highlight'),
    small && { fontSize: theme.typography.pxToRem(12) },
    orientation === 'horizontal' && {
      top: -10,
      transformOrigin: 'bottom center',
      ...popsUp('-100%'),
      '&::before': { ...ARROW, bottom: 0, left: '50%', transform: 'translate(-50%, 50%) rotate(45deg)' },
    },
    orientation === 'vertical' && {
      top: '50%',
      insetInlineEnd: small ? 20 : 30,
      transformOrigin: `calc(50% + ${SIGN} * 50%) center`,
      ...popsUp('-50%'),
      '&::before': {
        ...ARROW,
        top: '50%',
        insetInlineEnd: -8,
        transform: `${centred('50%', '-50%')} rotate(45deg)`,
      },
    },
  ];
};
