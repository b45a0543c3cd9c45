import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { SectionState } from '../Table/sectionBody';

export const tableFooterRecipe = defineRecipe<SectionState>()('MuiTableFooter', {
  slots: { root: { tag: 'tfoot', style: { display: 'table-footer-group' } } },
});

export type TableFooterClassKey = ClassKeyOf<typeof tableFooterRecipe>;
export interface TableFooterClasses extends Record<TableFooterClassKey, string> {}
export const tableFooterClasses: TableFooterClasses = classesOf(tableFooterRecipe);
export const getTableFooterUtilityClass = utilityClassOf(tableFooterRecipe);
