import type { avatarRecipe } from '../../data-display/Avatar/Avatar.recipe';
import type { badgeRecipe } from '../../data-display/Badge/Badge.recipe';
import type { svgIconRecipe } from '../../data-display/SvgIcon/SvgIcon.recipe';
import type { tableCellRecipe } from '../../data-display/TableCell/TableCell.recipe';
import type { breadcrumbsRecipe } from '../../navigation/Breadcrumbs/Breadcrumbs.recipe';
import type { paginationItemRecipe } from '../../navigation/PaginationItem/PaginationItem.recipe';
import type { stepConnectorRecipe } from '../../navigation/StepConnector/StepConnector.recipe';
import type { stepContentRecipe } from '../../navigation/StepContent/StepContent.recipe';
import type { stepIconRecipe } from '../../navigation/StepIcon/StepIcon.recipe';
import { layered } from './kit';
import type { SkinOf } from './skin.types';

export const MuiBadge: SkinOf<typeof badgeRecipe> = {
  badge(kit, { color, variant }) {
    const error = color === 'default' && kit.accent('error');
    return [
      variant === 'dot'
        ? { minWidth: 6, height: 6 }
        : { ...kit.type('labelSmall'), minWidth: 16, height: 16, padding: '0 4px' },
      { borderRadius: 9999 },
      error && { color: error.on, backgroundColor: error.main },
    ];
  },
};

export const MuiAvatar: SkinOf<typeof avatarRecipe> = {
  root: (kit, { colorDefault, variant }) => [
    { fontSize: kit.type('titleMedium').fontSize, fontWeight: kit.type('titleMedium').fontWeight },
    variant === 'rounded' && { borderRadius: kit.shape.cornerSmall },
    // Not the container: apps give avatars strong backgrounds, and count on text that shows on them.
    colorDefault && { color: kit.accent('primary')!.on, backgroundColor: kit.accent('primary')!.main },
  ],
};

/** A control can ask for smaller icons, and an icon's own size still wins. */
export const MuiSvgIcon: SkinOf<typeof svgIconRecipe> = {
  root: ({ theme }, { fontSize }) =>
    fontSize === 'medium' && { fontSize: `var(--m3-icon-size, ${theme.typography.pxToRem(24)})` },
};

export const MuiTableCell: SkinOf<typeof tableCellRecipe> = {
  root: ({ color }, { stickyHeader, variant }) => [
    { borderBottomColor: color.outlineVariant },
    variant === 'head' && { color: color.onSurfaceVariant },
    stickyHeader && { backgroundColor: `var(--m3-paper, ${color.surface})` },
  ],
};

export const MuiPaginationItem: SkinOf<typeof paginationItemRecipe> = {
  root: ({ color }, { variant }) => variant === 'outlined' && { borderColor: color.outline },
};

export const MuiBreadcrumbs: SkinOf<typeof breadcrumbsRecipe> = {
  expand({ color, shape, theme }) {
    const { onSurfaceVariant, surfaceContainerHighest } = color;
    const colors = {
      color: onSurfaceVariant,
      backgroundColor: surfaceContainerHighest,
      '&:hover, &:focus, &:active': { backgroundColor: layered('hover', onSurfaceVariant, surfaceContainerHighest) },
    };
    return [{ ...colors, borderRadius: shape.cornerExtraSmall }, theme.applyStyles('dark', colors)];
  },
};

export const MuiStepIcon: SkinOf<typeof stepIconRecipe> = {
  root: ({ color }) => ({ color: color.surfaceContainerHighest }),
  text: ({ color }, { active }) => !active && { fill: color.onSurfaceVariant },
};

export const MuiStepConnector: SkinOf<typeof stepConnectorRecipe> = {
  line: ({ color }) => ({ borderColor: color.outlineVariant }),
};

export const MuiStepContent: SkinOf<typeof stepContentRecipe> = {
  root: ({ color }) => ({ borderColor: color.outlineVariant }),
};
