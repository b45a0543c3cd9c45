import { mirroredAgainstTheme } from '../../engine/direction';
import { focusRing } from '../../engine/focusRing';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { TablePaginationActionsProps } from './TablePaginationActions.types';

export const tablePaginationActionsRecipe = defineRecipe<Omit<TablePaginationActionsProps, 'classes'>>()(
  'MuiTablePaginationActions',
  {
    props: {
      count: undefined,
      disabled: false,
      getItemAriaLabel: undefined,
      onPageChange: undefined,
      page: undefined,
      rowsPerPage: undefined,
      showFirstButton: undefined,
      showLastButton: undefined,
    },
    slots: {
      root: {
        style: (theme) => ({
          ...mirroredAgainstTheme(theme, ' svg'),
          '&& .Mui-focusVisible': focusRing(theme, 'inset'),
        }),
      },
    },
  },
);

export type TablePaginationActionsClassKey = ClassKeyOf<typeof tablePaginationActionsRecipe>;
export interface TablePaginationActionsClasses extends Record<TablePaginationActionsClassKey, string> {}
export const tablePaginationActionsClasses: TablePaginationActionsClasses = classesOf(tablePaginationActionsRecipe);
export const getTablePaginationActionsUtilityClass = utilityClassOf(tablePaginationActionsRecipe);
