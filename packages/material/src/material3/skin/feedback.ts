import { selectorOf } from '../../engine/recipe';
import type { alertRecipe } from '../../feedback/Alert/Alert.recipe';
import type { linearProgressRecipe } from '../../feedback/LinearProgress/LinearProgress.recipe';
import type { snackbarContentRecipe } from '../../feedback/SnackbarContent/SnackbarContent.recipe';
import type { tooltipRecipe } from '../../overlays/Tooltip/Tooltip.recipe';
import type { SkinOf } from './skin.types';
import { onPaper } from './surfaces';

export const MuiSnackbarContent: SkinOf<typeof snackbarContentRecipe> = {
  root: ({ color, shape }) => ({
    ...onPaper(color.inverseSurface, shape.cornerExtraSmall),
    '--m3-action-color': color.inversePrimary,
    padding: '4px 16px',
    color: color.inverseOnSurface,
    backgroundColor: color.inverseSurface,
  }),
  message: () => ({ padding: '10px 0' }),
};

/** A plain tooltip. */
export const MuiTooltip: SkinOf<typeof tooltipRecipe> = {
  tooltip: (kit, { touch }) => ({
    ...kit.type(touch ? 'bodyMedium' : 'bodySmall'),
    borderRadius: kit.shape.cornerExtraSmall,
    color: kit.color.inverseOnSurface,
    backgroundColor: kit.color.inverseSurface,
  }),
  arrow: ({ color }) => ({ color: color.inverseSurface }),
};

export const MuiLinearProgress: SkinOf<typeof linearProgressRecipe> = {
  root: ({ color }, state) =>
    state.variant !== 'buffer' && state.color !== 'inherit' && { backgroundColor: color.surfaceContainerHighest },
  bar2: ({ color }, state) =>
    state.variant === 'buffer' && state.color !== 'inherit' && { backgroundColor: color.surfaceContainerHighest },
  dashed: ({ color: { outlineVariant: dot } }, state) =>
    state.color !== 'inherit' && { backgroundImage: `radial-gradient(${dot} 0%, ${dot} 16%, transparent 42%)` },
};

/** Material 3 has no alert. It takes its colour's roles. */
export const MuiAlert: SkinOf<typeof alertRecipe> = {
  root(kit, { colorSeverity, variant }) {
    const accent = kit.accent(colorSeverity);
    if (!accent) return undefined;
    const icon = `& ${selectorOf('MuiAlert', 'icon')}`;
    if (variant === 'filled') return { color: accent.on, backgroundColor: accent.main };
    if (variant === 'outlined') {
      return { color: kit.color.onSurface, borderColor: accent.main, [icon]: { color: accent.main } };
    }
    return (
      variant === 'standard' && {
        color: accent.onContainer,
        backgroundColor: accent.container,
        [icon]: { color: 'inherit' },
      }
    );
  },
};
