import type { backdropRecipe } from '../../overlays/Backdrop/Backdrop.recipe';
import type { dialogRecipe } from '../../overlays/Dialog/Dialog.recipe';
import type { dialogActionsRecipe } from '../../overlays/DialogActions/DialogActions.recipe';
import type { dialogContentRecipe } from '../../overlays/DialogContent/DialogContent.recipe';
import type { dialogTitleRecipe } from '../../overlays/DialogTitle/DialogTitle.recipe';
import { mix } from './kit';
import type { SkinOf } from './skin.types';
import { inPlaceOfElevation, onPaper } from './surfaces';

export const MuiBackdrop: SkinOf<typeof backdropRecipe> = {
  root: ({ color }, { invisible }) => !invisible && { backgroundColor: mix(color.scrim, 0.32) },
};

export const MuiDialog: SkinOf<typeof dialogRecipe> = {
  paper: (kit, { fullScreen }) => [
    fullScreen
      ? onPaper(kit.paper('surface'))
      : {
          ...onPaper(kit.paper('surfaceContainerHigh'), kit.shape.cornerExtraLarge),
          minWidth: 'min(280px, 100% - 64px)',
        },
    inPlaceOfElevation(24, kit.shadow(fullScreen ? 0 : 3)),
  ],
};

export const MuiDialogTitle: SkinOf<typeof dialogTitleRecipe> = {
  root: () => ({ padding: '24px 24px 16px' }),
};

export const MuiDialogContent: SkinOf<typeof dialogContentRecipe> = {
  root: (_kit, { dividers }) => !dividers && { padding: 24, '& + *': { '--m3-actions-gap': '0px' } },
};

export const MuiDialogActions: SkinOf<typeof dialogActionsRecipe> = {
  root: () => ({ padding: 'var(--m3-actions-gap, 16px) 24px 24px' }),
};
