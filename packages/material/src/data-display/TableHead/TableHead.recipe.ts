import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { SectionState } from '../Table/sectionBody';

export const tableHeadRecipe = defineRecipe<SectionState>()('MuiTableHead', {
  slots: { root: { tag: 'thead', style: { display: 'table-header-group' } } },
});

export type TableHeadClassKey = ClassKeyOf<typeof tableHeadRecipe>;
export interface TableHeadClasses extends Record<TableHeadClassKey, string> {}
export const tableHeadClasses: TableHeadClasses = classesOf(tableHeadRecipe);
export const getTableHeadUtilityClass = utilityClassOf(tableHeadRecipe);
