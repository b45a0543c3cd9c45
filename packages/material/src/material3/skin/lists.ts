import type { CSSObject } from '@lamella/system';
import type { listItemButtonRecipe } from '../../data-display/ListItemButton/ListItemButton.recipe';
import type { listItemIconRecipe } from '../../data-display/ListItemIcon/ListItemIcon.recipe';
import type { listItemTextRecipe } from '../../data-display/ListItemText/ListItemText.recipe';
import type { listSubheaderRecipe } from '../../data-display/ListSubheader/ListSubheader.recipe';
import { layered, type Kit } from './kit';
import type { SkinOf } from './skin.types';

/** An icon and the gap after it. */
const ICON_ROOM = 40;
const TEXT_MARGIN = 'var(--m3-row-text-margin, 8px)';

/** The selected row of a list or menu. */
export function selectedRow(kit: Kit): CSSObject {
  const { container, onContainer } = kit.accent('secondary')!;
  return {
    '&.Mui-selected': {
      '--m3-row-icon': onContainer,
      color: onContainer,
      backgroundColor: container,
      '&.Mui-focusVisible': { backgroundColor: layered('focus', onContainer, container) },
    },
    '&.Mui-selected:hover': {
      backgroundColor: layered('hover', onContainer, container),
      '@media (hover: none)': { backgroundColor: container },
    },
  };
}

/** A drawer sets the variables, to make its rows pills. */
export const MuiListItemButton: SkinOf<typeof listItemButtonRecipe> = {
  root: (kit) => ({
    marginInline: 'var(--m3-row-margin, 0)',
    borderRadius: 'var(--m3-row-corners, 0)',
    ...selectedRow(kit),
  }),
};

export const MuiListItemIcon: SkinOf<typeof listItemIconRecipe> = {
  root: ({ theme }) => ({
    minWidth: ICON_ROOM,
    color: `var(--m3-row-icon, ${(theme.vars ?? theme).palette.action.active})`,
  }),
};

export const MuiListItemText: SkinOf<typeof listItemTextRecipe> = {
  root: (_kit, { dense, inset, multiline }) => [
    // These bring a row to 56px. A `minHeight` would overrule a padding or height of the user's.
    !dense && !multiline && { marginTop: TEXT_MARGIN, marginBottom: TEXT_MARGIN },
    inset && { paddingInlineStart: ICON_ROOM },
  ],
};

export const MuiListSubheader: SkinOf<typeof listSubheaderRecipe> = {
  root: (kit, { disableSticky, inset }) => ({
    letterSpacing: kit.type('titleSmall').letterSpacing,
    marginInline: 'var(--m3-row-margin, 0)',
    paddingInlineStart: inset ? 16 + ICON_ROOM : undefined,
    backgroundColor: disableSticky ? undefined : `var(--m3-paper, ${kit.color.surface})`,
  }),
};
