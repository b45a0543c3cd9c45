import type { CSSObject } from '@lamella/system';
import { disabledOpacity } from '@lamella/tokens/material3';
import { selectorOf } from '../../engine/recipe';
import type { switchRecipe } from '../../forms/Switch/Switch.recipe';
import type { Accent } from '../color/roleNames';
import { layered, type Kit } from './kit';
import type { SkinOf, StateOf } from './skin.types';

type State = StateOf<typeof switchRecipe>;

const SIZES = {
  medium: { width: 52, height: 32, off: 16, on: 24, pressed: 28 },
  small: { width: 40, height: 24, off: 12, on: 16, pressed: 20 },
};
/** How far the state layer reaches past the track. */
const HALO = 4;

const sizeOf = ({ size }: State): (typeof SIZES)['small'] => (size === 'small' ? SIZES.small : SIZES.medium);
const part = (key: string): string => selectorOf('MuiSwitch', key);

const THUMB = { width: 'var(--m3-thumb)', height: 'var(--m3-thumb)' };
const aroundThumb = (state: State): string => `calc((${sizeOf(state).height + 2 * HALO}px - var(--m3-thumb)) / 2)`;

const resize = ({ theme: { transitions } }: Kit, properties: string[]): string =>
  transitions.create(properties, { duration: transitions.duration.shorter });

const accentOf = ({ accent, color }: Kit, name: string): Accent =>
  accent(name) ?? {
    main: color.onSurfaceVariant,
    on: color.surface,
    container: color.surfaceContainerHighest,
    onContainer: color.onSurface,
  };

const halo = (color: string): CSSObject => ({
  '&:hover': { backgroundColor: layered('hover', color), '@media (hover: none)': { backgroundColor: 'transparent' } },
  '&.Mui-focusVisible': { backgroundColor: layered('focus', color) },
});

/** The thumb takes the moving part's `color`. */
function thumbColors(kit: Kit, state: State): CSSObject {
  const { color } = kit;
  const accent = accentOf(kit, state.color);
  const [rest, touched] = state.checked ? [accent.on, accent.container] : [color.outline, color.onSurfaceVariant];
  return {
    '--m3-thumb-color': rest,
    '@media (hover: hover)': { '&:hover': { '--m3-thumb-color': touched } },
    '&.Mui-focusVisible, &:active': { '--m3-thumb-color': touched },
    color: 'var(--m3-thumb-color)',
    ...halo(color.onSurface),
    '&.Mui-disabled': { color: kit.disabled.content },
    '&.Mui-checked': {
      color: 'var(--m3-thumb-color)',
      ...halo(accent.main),
      '&.Mui-disabled': { color: color.surface },
    },
    [`&.Mui-checked + ${part('track')}`]: { backgroundColor: accent.main, opacity: 1 },
    [`&.Mui-disabled + ${part('track')}`]: {
      backgroundColor: state.checked ? color.onSurface : color.surfaceContainerHighest,
      borderColor: color.onSurface,
      opacity: disabledOpacity.container,
    },
  };
}

/** An icon given in place of the thumb is drawn on one. */
function iconOnThumb(kit: Kit, state: State): CSSObject {
  const onThumb = state.checked ? accentOf(kit, state.color).onContainer : kit.color.surfaceContainerHighest;
  return {
    [`& > ${selectorOf('MuiSvgIcon', 'root')}`]: {
      ...THUMB,
      boxSizing: 'border-box',
      padding: state.size === 'small' ? 2 : 4,
      borderRadius: '50%',
      backgroundColor: 'currentColor',
      fill: state.checked && state.disabled ? kit.disabled.content : onThumb,
      transition: resize(kit, ['width', 'height']),
    },
  };
}

/** The ring goes round the track, against which one round the thumb would not show. Forced colours keep that one. */
const ringOnTrack = ({ theme }: Kit): CSSObject => ({
  '@media (forced-colors: none)': {
    '&.Mui-focusVisible': { outlineStyle: 'none', boxShadow: 'none' },
    [`&.Mui-focusVisible + ${part('track')}`]: theme.applyFocusVisible('outset'),
  },
});

export const MuiSwitch: SkinOf<typeof switchRecipe> = {
  root(_kit, state) {
    const { width, height } = sizeOf(state);
    const { edge } = state;
    return [
      { width: width + 2 * HALO, height: height + 2 * HALO, padding: HALO, overflow: 'visible' },
      edge && { [edge === 'start' ? 'marginInlineStart' : 'marginInlineEnd']: -HALO },
      // FormControlLabel expects a control to have room around it.
      { marginInline: edge ? undefined : 'var(--m3-switch-margin, 0)' },
      state.size === 'small' && {
        [`& ${part('thumb')}`]: THUMB,
        [`& ${part('switchBase')}`]: { padding: aroundThumb(state) },
      },
    ];
  },
  switchBase(kit, state) {
    const { width, height, off, on, pressed } = sizeOf(state);
    const hasIcon = state.checked ? state.checkedIcon : state.icon;
    return [
      {
        '--m3-thumb': `${state.checked || hasIcon ? on : off}px`,
        '&:active': { '--m3-thumb': `${pressed}px` },
        padding: aroundThumb(state),
        transition: resize(kit, ['transform', 'padding', 'color']),
        // The root does not clip, so the input is fitted to it.
        [`& ${part('input')}`]: { insetInlineStart: state.checked ? height - width : 0, width: width + 2 * HALO },
      },
      thumbColors(kit, state),
      kit.theme.focusVisible && ringOnTrack(kit),
      Boolean(hasIcon) && iconOnThumb(kit, state),
    ];
  },
  thumb: (kit) => ({ ...THUMB, boxShadow: 'none', transition: resize(kit, ['width', 'height']) }),
  track: (kit, { checked }) => ({
    border: `2px solid ${checked ? 'transparent' : kit.color.outline}`,
    borderRadius: 9999,
    backgroundColor: kit.color.surfaceContainerHighest,
    opacity: 1,
    transition: resize(kit, ['background-color', 'border-color']),
  }),
};

export const MuiFormControlLabel = { root: (): CSSObject => ({ '--m3-switch-margin': '7px' }) };
