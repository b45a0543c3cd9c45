import type { CSSObject } from '@lamella/system';
import type { buttonGroupRecipe } from '../../buttons/ButtonGroup/ButtonGroup.recipe';
import type { toggleButtonRecipe } from '../../buttons/ToggleButton/ToggleButton.recipe';
import type { toggleButtonGroupRecipe } from '../../buttons/ToggleButtonGroup/ToggleButtonGroup.recipe';
import { selectorOf } from '../../engine/recipe';
import { pill } from './buttons';
import { length, stateLayers, type Kit } from './kit';
import type { SkinOf } from './skin.types';

/** A full radius would turn the ends of a column into domes. */
const groupShape = (kit: Kit, orientation: string | undefined): CSSObject => ({
  '--m3-group-corner': length(orientation === 'vertical' ? kit.shape.cornerLarge : kit.shape.cornerFull),
  borderRadius: pill(kit),
});

export const MuiButtonGroup: SkinOf<typeof buttonGroupRecipe> = {
  root(kit, { orientation, variant }) {
    const leading = ['firstButton', 'middleButton'].map((key) => `& ${selectorOf('MuiButtonGroup', key)}:hover`);
    const seam = orientation === 'vertical' ? 'borderBottomColor' : 'borderInlineEndColor';
    return [
      { ...groupShape(kit, orientation), boxShadow: 'none' },
      variant === 'outlined' && { [leading.join(', ')]: { [seam]: 'transparent' } },
    ];
  },
};

export const MuiToggleButtonGroup: SkinOf<typeof toggleButtonGroupRecipe> = {
  root: (kit, { orientation }) => groupShape(kit, orientation),
};

const SEGMENT_PADDINGS: Record<string, string | undefined> = { small: '5px 11px', large: '13px 19px' };

/** A segmented button. */
export const MuiToggleButton: SkinOf<typeof toggleButtonRecipe> = {
  root(kit, { color: name, size = 'medium' }) {
    const { onSurface, outline } = kit.color;
    const { container, onContainer } = kit.accent(name) ?? kit.accent('secondary')!;
    return {
      '--m3-icon-size': kit.theme.typography.pxToRem(18),
      // Brings an icon to the height of a line of text.
      [`& > :where(${selectorOf('MuiSvgIcon', 'fontSizeMedium')})`]: { marginBlock: 1 },
      padding: SEGMENT_PADDINGS[size] ?? '9px 15px',
      borderColor: outline,
      borderRadius: pill(kit),
      // A segment's transparent border lies over its neighbour's outline.
      backgroundClip: 'padding-box',
      fontSize: kit.theme.typography.button.fontSize,
      color: onSurface,
      ...stateLayers(onSurface),
      '&.Mui-selected': { color: onContainer, ...stateLayers(onContainer, container) },
      '&.Mui-selected.Mui-disabled': { color: kit.disabled.content, backgroundColor: kit.disabled.container },
    };
  },
};
