import type { CSSObject } from '@lamella/system';
import { againstTheme } from '../../engine/direction';
import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { TableCellProps } from './TableCell';

type State = Omit<TableCellProps, 'classes'> & { stickyHeader?: boolean | undefined };

function borderColor(theme: Theme): string {
  if (theme.vars) return theme.vars.palette.TableCell.border;
  const opaque = theme.alpha(theme.palette.divider, 1);
  return theme.palette.mode === 'light' ? theme.lighten(opaque, 0.88) : theme.darken(opaque, 0.68);
}

/** A side is mirrored in right-to-left. Elsewhere it keeps its physical name, which apps' tests read. */
const alignedTo = (theme: Theme, side: 'left' | 'right', textAlign: 'start' | 'end'): CSSObject =>
  theme.direction === 'rtl' ? { textAlign } : { textAlign: side, [againstTheme(theme)]: { textAlign } };

export const tableCellRecipe = defineRecipe<State>()('MuiTableCell', {
  props: {
    align: 'inherit',
    padding: undefined,
    scope: undefined,
    size: undefined,
    sortDirection: undefined,
    variant: undefined,
  },
  values: {
    align: ['left', 'center', 'right', 'justify'],
    padding: ['checkbox', 'none'],
    size: ['small', 'medium'],
    variant: ['head', 'body', 'footer'],
  },
  slots: {
    root: {
      tag: 'td',
      classes: [
        '{variant}',
        'size{Size}',
        { 'padding{Padding}': (state) => state.padding !== 'normal' },
        { 'align{Align}': (state) => state.align !== 'inherit' },
        'stickyHeader',
      ],
      style: (theme) => ({
        ...theme.typography.body2,
        display: 'table-cell',
        verticalAlign: 'inherit',
        padding: 16,
        borderBottom: `1px solid ${borderColor(theme)}`,
        textAlign: 'start',
      }),
      variants: {
        variant: {
          head: (theme) => ({
            color: tokensOf(theme).palette.text.primary,
            fontWeight: theme.typography.fontWeightMedium,
            lineHeight: theme.typography.pxToRem(24),
          }),
          body: (theme) => ({ color: tokensOf(theme).palette.text.primary }),
          footer: (theme) => ({
            color: tokensOf(theme).palette.text.secondary,
            fontSize: theme.typography.pxToRem(12),
            lineHeight: theme.typography.pxToRem(21),
          }),
        },
        size: {
          small: () => ({
            padding: '6px 16px',
            [`&${selectorOf('MuiTableCell', 'paddingCheckbox')}`]: {
              width: 24,
              padding: 0,
              paddingInline: '16px 12px',
              '& > *': { padding: 0 },
            },
          }),
        },
        padding: { checkbox: { width: 48, padding: 0, paddingInlineStart: 4 }, none: { padding: 0 } },

        align: {
          left: (theme) => alignedTo(theme, 'left', 'start'),
          center: { textAlign: 'center' },
          // A sort label inherits the flex direction, which puts its arrow away from the edge.
          right: (theme) => ({ ...alignedTo(theme, 'right', 'end'), flexDirection: 'row-reverse' }),
          justify: { textAlign: 'justify' },
        },
        stickyHeader: {
          true: (theme) => ({
            position: 'sticky',
            top: 0,
            zIndex: 2,
            backgroundColor: tokensOf(theme).palette.background.default,
          }),
        },
      },
    },
  },
});

export type TableCellClassKey = ClassKeyOf<typeof tableCellRecipe>;
export interface TableCellClasses extends Record<TableCellClassKey, string> {}
export const tableCellClasses: TableCellClasses = classesOf(tableCellRecipe);
export const getTableCellUtilityClass = utilityClassOf(tableCellRecipe);
