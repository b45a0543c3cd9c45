import { resolveInterpolation } from '../../style/interpolation';
import { debugLabel } from '../../style/serialize';
import { styleSource, type StyleSource } from '../../style/StylePlan';
import { componentThemeOf, variantSources } from '../../theme/componentTheme';
import type { Dictionary } from '../../utils/objects';
import { uncapitalize } from '../../utils/text';
import type { StyledOptions } from './types';

/** What one call of `styled` contributes. Wrapping a styled component adds another to the list. */
export interface StyledLevel {
  pieces: readonly unknown[];
  options: StyledOptions;
}

export const isRootSlot = (slot: string | undefined): boolean => slot === 'Root' || slot === 'root';

function overrideSources({ slot, overridesResolver }: StyledOptions, overrides: Dictionary | undefined): StyleSource[] {
  if (!overrides) return [];
  if (!overridesResolver) return slot ? [styleSource('theme', [overrides[uncapitalize(slot)]])] : [];
  const pick = (props: Dictionary): unknown => {
    const styles: Dictionary = {};
    for (const key in overrides) styles[key] = resolveInterpolation(overrides[key], props);
    return overridesResolver(props, styles as never);
  };
  return [styleSource('theme', [pick])];
}

/** One level's own styles, then the theme's overrides and variants for its name. */
export function styledSources({ pieces, options }: StyledLevel, theme: object): StyleSource[] {
  const { name, slot, label, skipVariantsResolver = Boolean(slot) && !isRootSlot(slot) } = options;
  const themed = name ? componentThemeOf(theme, name) : undefined;
  const layer = slot || name?.startsWith('Mui') ? 'components' : 'custom';
  return [
    styleSource(layer, [label ? `label:${label};` : name && debugLabel(name, uncapitalize(slot ?? 'root')), ...pieces]),
    ...overrideSources(options, themed?.styleOverrides),
    ...(skipVariantsResolver ? [] : variantSources(themed)),
  ];
}
