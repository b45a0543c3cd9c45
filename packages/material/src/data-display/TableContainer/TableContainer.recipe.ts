import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';

export const tableContainerRecipe = defineRecipe<object>()('MuiTableContainer', {
  slots: { root: { style: { width: '100%', overflowX: 'auto' } } },
});

export type TableContainerClassKey = ClassKeyOf<typeof tableContainerRecipe>;
export interface TableContainerClasses extends Record<TableContainerClassKey, string> {}
export const tableContainerClasses: TableContainerClasses = classesOf(tableContainerRecipe);
export const getTableContainerUtilityClass = utilityClassOf(tableContainerRecipe);
