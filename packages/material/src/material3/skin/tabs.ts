import { selectorOf } from '../../engine/recipe';
import type { tabRecipe } from '../../navigation/Tab/Tab.recipe';
import type { tabsRecipe } from '../../navigation/Tabs/Tabs.recipe';
import { stateFill } from './kit';
import type { SkinOf } from './skin.types';

/** A primary tab. */
export const MuiTab: SkinOf<typeof tabRecipe> = {
  root(kit, { iconPosition, labelIcon, selected, textColor, wrapped }) {
    const isStacked = iconPosition === 'top' || iconPosition === 'bottom';
    const layer = selected || textColor === 'inherit' ? 'currentColor' : kit.color.onSurface;
    return [
      stateFill(layer),
      !wrapped && { lineHeight: kit.theme.typography.button.lineHeight },
      labelIcon && { minHeight: isStacked ? 64 : 48 },
      isStacked && {
        [`& > ${selectorOf('MuiTab', 'icon')}`]: {
          [iconPosition === 'top' ? 'marginBottom' : 'marginTop']: labelIcon ? 2 : 0,
        },
      },
      // At the recipe's opacity the label is too faint on a container.
      textColor === 'inherit' && { opacity: 0.85 },
    ];
  },
};

export const MuiTabs: SkinOf<typeof tabsRecipe> = {
  indicator: (_kit, { vertical }) =>
    vertical
      ? { width: 3, borderStartStartRadius: 3, borderEndStartRadius: 3 }
      : { height: 3, borderRadius: '3px 3px 0 0' },
};
