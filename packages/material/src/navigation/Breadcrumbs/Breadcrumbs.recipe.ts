import type { CSSObject } from '@lamella/system';
import { emphasize } from '@lamella/tokens';
import type { ElementType } from 'react';
import { ButtonBase } from '../../buttons/ButtonBase/ButtonBase';
import { MoreHorizIcon } from '../../data-display/icons/MoreHorizIcon';
import { typographyRecipe } from '../../data-display/Typography/Typography.recipe';
import type { TypographyOwnerState } from '../../data-display/Typography/Typography.types';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { BreadcrumbsOwnProps } from './Breadcrumbs.types';

interface State extends TypographyOwnerState, Omit<BreadcrumbsOwnProps, 'classes'> {
  component?: ElementType | undefined;
  expanded: boolean;
}

const expandColors = (color: string, resting: string, hovered: string): CSSObject => ({
  color,
  backgroundColor: resting,
  '&:hover, &:focus': { backgroundColor: hovered },
  '&:active': { backgroundColor: emphasize(hovered, 0.12) },
});

export const breadcrumbsRecipe = defineRecipe<State>()('MuiBreadcrumbs', {
  extends: typographyRecipe,
  props: {
    color: 'textSecondary',
    component: 'nav',
    expandText: 'Show path',
    itemsAfterCollapse: 1,
    itemsBeforeCollapse: 1,
    maxItems: 8,
    separator: '/',
  },
  slots: {
    root: { descendants: { li: [] } },
    ol: {
      tag: 'ol',
      style: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', margin: 0, padding: 0, listStyle: 'none' },
    },
    li: { tag: 'li', overrides: [] },
    separator: { tag: 'li', style: { display: 'flex', marginInline: 8, userSelect: 'none' } },
    expand: {
      tag: ButtonBase,
      class: false,
      style: (theme) => {
        const { grey } = theme.palette;
        return [
          { display: 'flex', marginInline: theme.spacing(0.5), borderRadius: 2 },
          expandColors(grey[700], grey[100], grey[200]),
          theme.applyStyles('dark', expandColors(grey[100], grey[700], grey[600])),
        ];
      },
    },
    collapsedIcon: { tag: MoreHorizIcon, class: false, stylesReplacement: true, style: { width: 24, height: 16 } },
  },
});

export type BreadcrumbsClassKey = ClassKeyOf<typeof breadcrumbsRecipe>;
export interface BreadcrumbsClasses extends Record<BreadcrumbsClassKey, string> {}
export const breadcrumbsClasses: BreadcrumbsClasses = classesOf(breadcrumbsRecipe);
export const getBreadcrumbsUtilityClass = utilityClassOf(breadcrumbsRecipe);
