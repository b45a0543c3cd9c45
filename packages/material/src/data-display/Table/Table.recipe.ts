import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { TableProps } from './Table';

export const tableRecipe = defineRecipe<Omit<TableProps, 'classes'>>()('MuiTable', {
  props: { padding: 'normal', size: 'medium', stickyHeader: false },
  slots: {
    root: {
      tag: 'table',
      classes: ['stickyHeader'],
      style: (theme) => ({
        display: 'table',
        width: '100%',
        borderCollapse: 'collapse',
        borderSpacing: 0,
        '& caption': {
          ...theme.typography.body2,
          captionSide: 'bottom',
          padding: theme.spacing(2),
          textAlign: 'start',
          color: tokensOf(theme).palette.text.secondary,
        },
      }),
      // Collapsed borders belong to the table, and would scroll away from a sticky cell.
      variants: { stickyHeader: { true: { borderCollapse: 'separate' } } },
    },
  },
});

export type TableClassKey = ClassKeyOf<typeof tableRecipe>;
export interface TableClasses extends Record<TableClassKey, string> {}
export const tableClasses: TableClasses = classesOf(tableRecipe);
export const getTableUtilityClass = utilityClassOf(tableRecipe);
