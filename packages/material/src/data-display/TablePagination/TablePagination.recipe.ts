import type { CSSObject } from '@lamella/system';
import type { WithDefaults } from '../../engine/props.types';
import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Select } from '../../forms/Select/Select';
import { MenuItem } from '../../navigation/MenuItem/MenuItem';
import { Toolbar } from '../../surfaces/Toolbar/Toolbar';
import type { Theme } from '../../theme/theme.types';
import type { TablePaginationProps } from './TablePagination.types';

export type TablePaginationState = WithDefaults<
  Omit<TablePaginationProps, 'classes'>,
  'getItemAriaLabel' | 'labelDisplayedRows' | 'rowsPerPageOptions' | 'showFirstButton' | 'showLastButton'
> & {
  classes?: { selectRoot?: string | undefined };
};

const part = (key: string): string => `& ${selectorOf('MuiTablePagination', key)}`;
const text = ({ typography }: Theme): CSSObject => ({ ...typography.body2, flexShrink: 0 });

export const tablePaginationRecipe = defineRecipe<TablePaginationState>()('MuiTablePagination', {
  props: {
    ActionsComponent: undefined,
    backIconButtonProps: undefined,
    colSpan: undefined,
    count: undefined,
    disabled: false,
    getItemAriaLabel: (type) => `Go to ${type} page`,
    labelDisplayedRows: ({ count, from, to }) => `${from}–${to} of ${count === -1 ? `more than ${to}` : count}`,
    labelRowsPerPage: 'Rows per page:',
    nextIconButtonProps: undefined,
    onPageChange: undefined,
    onRowsPerPageChange: undefined,
    page: undefined,
    rowsPerPage: undefined,
    rowsPerPageOptions: [10, 25, 50, 100],
    showFirstButton: false,
    showLastButton: false,
  },
  slots: {
    root: {
      style: (theme) => ({
        overflow: 'auto',
        color: tokensOf(theme).palette.text.primary,
        fontSize: theme.typography.pxToRem(14),
        '&:last-child': { padding: 0 },
      }),
    },
    toolbar: {
      tag: Toolbar,
      descendants: { actions: [] },
      // The queries undo those of the toolbar.
      style: ({ breakpoints }) => ({
        flexWrap: 'wrap',
        minHeight: 52,
        paddingInlineEnd: 2,
        [`${breakpoints.up('xs')} and (orientation: landscape)`]: { minHeight: 52 },
        [breakpoints.up('sm')]: { minHeight: 52, paddingInlineEnd: 2 },
        [part('actions')]: {
          // Where the toolbar is narrow enough to wrap, they take what the spacer leaves, and so end their own line.
          flex: '1 0 auto',
          minWidth: 'max-content',
          maxWidth: 'calc((480px - 100%) * 999)',
          marginInlineStart: 20,
          textAlign: 'end',
        },
      }),
    },
    // Apps hide the spacer to move the controls to the start, so the toolbar must not justify them itself.
    spacer: { style: { flex: '1000000 1 0' } },
    selectLabel: { tag: 'p', style: text },
    select: {
      tag: Select,
      descendants: { selectIcon: [], select: [] },
      overrides: [{ input: true, selectRoot: true }],
      style: () => ({
        flexShrink: 0,
        marginInline: '8px 32px',
        color: 'inherit',
        fontSize: 'inherit',
        [part('select')]: { paddingInline: '8px 24px', textAlign: 'end', textAlignLast: 'end' },
      }),
    },
    menuItem: { tag: MenuItem },
    displayedRows: { tag: 'p', style: text },
    // Classes for elements that other components render. The theme reaches them from the slots above.
    actions: { overrides: [] },
    input: { overrides: [] },
    selectIcon: { overrides: [] },
    selectValue: { class: 'select', overrides: [] },
  },
  extraClasses: ['selectRoot'],
});

export type TablePaginationClassKey = ClassKeyOf<typeof tablePaginationRecipe>;
export interface TablePaginationClasses extends Record<TablePaginationClassKey, string> {}
export const tablePaginationClasses: TablePaginationClasses = classesOf(tablePaginationRecipe);
export const getTablePaginationUtilityClass = utilityClassOf(tablePaginationRecipe);
