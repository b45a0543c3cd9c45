import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { PaginationProps } from './Pagination';

export const paginationRecipe = defineRecipe<Omit<PaginationProps, 'classes'>>()('MuiPagination', {
  props: {
    boundaryCount: 1,
    color: 'standard',
    componentName: 'Pagination',
    count: 1,
    defaultPage: 1,
    disabled: false,
    getItemAriaLabel: undefined,
    hideNextButton: false,
    hidePrevButton: false,
    onChange: undefined,
    page: undefined,
    renderItem: undefined,
    shape: 'circular',
    showFirstButton: false,
    showLastButton: false,
    siblingCount: 1,
    size: 'medium',
    variant: 'text',
  },
  values: { variant: ['text', 'outlined'] },
  slots: {
    root: { tag: 'nav', classes: ['{variant}'] },
    ul: {
      tag: 'ul',
      style: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', margin: 0, padding: 0, listStyle: 'none' },
    },
  },
});

export type PaginationClassKey = ClassKeyOf<typeof paginationRecipe>;
export interface PaginationClasses extends Record<PaginationClassKey, string> {}
export const paginationClasses: PaginationClasses = classesOf(paginationRecipe);
export const getPaginationUtilityClass = utilityClassOf(paginationRecipe);
