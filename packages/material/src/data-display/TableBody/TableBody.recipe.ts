import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { SectionState } from '../Table/sectionBody';

export const tableBodyRecipe = defineRecipe<SectionState>()('MuiTableBody', {
  slots: { root: { tag: 'tbody', style: { display: 'table-row-group' } } },
});

export type TableBodyClassKey = ClassKeyOf<typeof tableBodyRecipe>;
export interface TableBodyClasses extends Record<TableBodyClassKey, string> {}
export const tableBodyClasses: TableBodyClasses = classesOf(tableBodyRecipe);
export const getTableBodyUtilityClass = utilityClassOf(tableBodyRecipe);
