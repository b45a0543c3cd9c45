import { disabledOpacity } from '@lamella/tokens/material3';
import { selectorOf } from '../../engine/recipe';
import type { sliderRecipe } from '../../forms/Slider/Slider.recipe';
import { layered, mix, type Kit } from './kit';
import type { SkinOf, StateOf } from './skin.types';

type State = StateOf<typeof sliderRecipe>;

const MARK_OPACITY = 0.38;

/** Opaque, or the track would show through the thumb. */
const disabledInk = ({ color }: Kit, opacity: number): string => mix(color.onSurface, opacity, color.surface);

const inactiveColor = (kit: Kit, { disabled }: State): string =>
  disabled ? disabledInk(kit, disabledOpacity.container) : kit.color.surfaceContainerHighest;

export const MuiSlider: SkinOf<typeof sliderRecipe> = {
  root: (kit) => ({
    [`&${selectorOf('MuiSlider', 'disabled')}`]: { color: disabledInk(kit, disabledOpacity.content) },
  }),
  rail: (kit, state) => state.track !== 'inverted' && { backgroundColor: inactiveColor(kit, state), opacity: 1 },
  track: (kit, state) => [
    { border: 'none' },
    state.track === 'inverted' && { backgroundColor: inactiveColor(kit, state) },
  ],
  thumb(kit, { disabled, size }) {
    // The state layer is 40px across.
    const halo = (state: 'hover' | 'focus' | 'pressed'): string => `0 0 0 10px ${layered(state, 'currentColor')}`;
    return {
      '&::before': { boxShadow: disabled || size === 'small' ? 'none' : kit.shadow(1) },
      '&:hover': { boxShadow: halo('hover'), '@media (hover: none)': { boxShadow: 'none' } },
      [`&${selectorOf('MuiSlider', 'focusVisible')}`]: { boxShadow: halo('focus') },
      [`&${selectorOf('MuiSlider', 'active')}`]: { boxShadow: halo('pressed') },
    };
  },
  mark({ accent, color }, state) {
    const onTrack = state.markActive ? accent(state.color)?.on : undefined;
    return {
      backgroundColor: state.disabled ? color.onSurface : (onTrack ?? color.onSurfaceVariant),
      opacity: MARK_OPACITY,
    };
  },
  valueLabel(kit, { color, disabled }) {
    const accent = disabled ? undefined : kit.accent(color);
    return {
      ...kit.type('labelMedium'),
      boxSizing: 'border-box',
      minWidth: 28,
      padding: '6px 8px',
      borderRadius: kit.shape.cornerFull,
      color: accent?.on ?? kit.color.inverseOnSurface,
      backgroundColor: accent?.main ?? kit.color.inverseSurface,
      '&::before': { zIndex: -1 },
    };
  },
};
