import type { menuRecipe } from '../../navigation/Menu/Menu.recipe';
import type { menuItemRecipe } from '../../navigation/MenuItem/MenuItem.recipe';
import type { popoverRecipe } from '../../overlays/Popover/Popover.recipe';
import { selectedRow } from './lists';
import type { SkinOf } from './skin.types';
import { onPaper } from './surfaces';

export const MuiPopover: SkinOf<typeof popoverRecipe> = {
  paper: (kit) => onPaper(kit.paper('surfaceContainer'), kit.shape.cornerMedium),
};

export const MuiMenu: SkinOf<typeof menuRecipe> = {
  paper: (kit) => ({ ...onPaper(kit.paper('surfaceContainer'), kit.shape.cornerExtraSmall), minWidth: 112 }),
};

export const MuiMenuItem: SkinOf<typeof menuItemRecipe> = {
  root: (kit, { dense }) => [!dense && { paddingTop: 12, paddingBottom: 12 }, selectedRow(kit)],
};
