import { FORCED } from '../../engine/forcedColors';
import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { TableRowProps } from './TableRow';

type State = Omit<TableRowProps, 'classes'> & { footer?: boolean; head?: boolean };

export const tableRowRecipe = defineRecipe<State>()('MuiTableRow', {
  props: { hover: false, selected: false },
  slots: {
    root: {
      tag: 'tr',
      classes: ['selected', 'hover', 'head', 'footer'],
      overrides: [{ root: true }, 'head', 'footer'],
      style: (theme) => {
        const { action, primary } = tokensOf(theme).palette;
        return {
          display: 'table-row',
          verticalAlign: 'middle',
          outline: 0,
          color: 'inherit',
          [`&${selectorOf('MuiTableRow', 'hover')}:hover`]: { backgroundColor: action.hover },
          '&.Mui-selected': {
            backgroundColor: theme.alpha(primary.main, action.selectedOpacity),
            // A row may hold any control, so it is framed and not filled.
            [FORCED]: { outline: '2px solid Highlight', outlineOffset: -2 },
            '&:hover': {
              backgroundColor: theme.alpha(primary.main, `${action.selectedOpacity} + ${action.hoverOpacity}`),
            },
          },
        };
      },
    },
  },
});

export type TableRowClassKey = ClassKeyOf<typeof tableRowRecipe>;
export interface TableRowClasses extends Record<TableRowClassKey, string> {}
export const tableRowClasses: TableRowClasses = classesOf(tableRowRecipe);
export const getTableRowUtilityClass = utilityClassOf(tableRowRecipe);
