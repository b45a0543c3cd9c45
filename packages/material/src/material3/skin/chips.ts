import type { CSSObject } from '@lamella/system';
import { disabledOpacity } from '@lamella/tokens/material3';
import type { chipRecipe } from '../../data-display/Chip/Chip.recipe';
import { selectorOf } from '../../engine/recipe';
import { layered, type Kit } from './kit';
import type { SkinOf, StateOf } from './skin.types';

type State = StateOf<typeof chipRecipe>;

const part = (key: string): string => `& ${selectorOf('MuiChip', key)}`;

/** A filled chip is a selected filter chip. An outlined one is an input chip if it can be deleted, or an assist chip. */
function chipColors(kit: Kit, { clickable, color: name, deletable, variant }: State): Array<CSSObject | false> {
  const accent = kit.accent(name);
  if (variant === 'outlined') {
    const color = accent?.main ?? (deletable ? kit.color.onSurfaceVariant : kit.color.onSurface);
    return [
      {
        color,
        borderColor: accent?.main ?? kit.color.outline,
        [`&${selectorOf('MuiChip', 'clickable')}:hover`]: { backgroundColor: layered('hover', color) },
        '&.Mui-focusVisible': { backgroundColor: layered('focus', color), borderColor: color },
        '&.Mui-disabled': { borderColor: kit.disabled.container },
      },
    ];
  }
  const { container, onContainer } = kit.accent('secondary')!;
  const color = accent?.on ?? onContainer;
  const backgroundColor = accent?.main ?? `var(--m3-chip-fill, ${container})`;
  return [
    Boolean(clickable) && { '&:hover': { backgroundColor: layered('hover', color, backgroundColor) } },
    {
      color,
      backgroundColor,
      '&.Mui-focusVisible': { backgroundColor: layered('focus', color, backgroundColor) },
      '&.Mui-disabled': { backgroundColor: kit.disabled.container },
    },
  ];
}

function adornments(kit: Kit, { color, disabled, iconColor, size, variant }: State): CSSObject {
  const border = variant === 'outlined' ? 1 : 0;
  const [inset, icon, overlap] = size === 'small' ? [4 - border, 16, -4] : [8 - border, 18, -8];
  const isAssist = variant === 'outlined' && color === 'default' && !disabled;
  return {
    [part('avatar')]: {
      marginInlineStart: 4 - border,
      marginInlineEnd: overlap,
      ...(kit.accent(color) && variant !== 'outlined'
        ? { color: kit.accent(color)!.onContainer, backgroundColor: kit.accent(color)!.container }
        : { color: kit.accent('primary')!.on, backgroundColor: kit.accent('primary')!.main }),
      opacity: disabled ? disabledOpacity.content : undefined,
    },
    [part('icon')]: {
      marginInlineStart: inset,
      marginInlineEnd: overlap,
      fontSize: icon,
      ...(iconColor === color && { color: isAssist ? kit.accent('primary')!.main : 'inherit' }),
    },
    [part('deleteIcon')]: {
      marginInlineStart: overlap,
      marginInlineEnd: inset,
      fontSize: icon,
      color: 'inherit',
      '&:hover, &:active': { color: 'inherit', opacity: 0.8 },
    },
  };
}

export const MuiChip: SkinOf<typeof chipRecipe> = {
  root: (kit, state) => [
    {
      ...kit.type(state.size === 'small' ? 'labelMedium' : 'labelLarge'),
      borderRadius: kit.shape.cornerSmall,
      '&.Mui-disabled': { opacity: 1, color: kit.disabled.content },
    },
    state.clickable && { '&:active': { boxShadow: 'none' } },
    ...chipColors(kit, state),
    adornments(kit, state),
  ],
  label(_kit, { size, variant }) {
    const padding = (size === 'small' ? 8 : 16) - (variant === 'outlined' ? 1 : 0);
    return { paddingLeft: padding, paddingRight: padding };
  },
};
