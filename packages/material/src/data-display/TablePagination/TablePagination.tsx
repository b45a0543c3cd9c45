'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { rowRange } from '@lamella/base/pagination';
import { useWarning } from '@lamella/base/warn';
import { useId, type JSXElementConstructor, type ReactElement } from 'react';
import { defineComponent, type Render } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { InputBase } from '../../forms/InputBase/InputBase';
import type { SelectProps } from '../../forms/Select/Select.types';
import { TableCell } from '../TableCell/TableCell';
import { TablePaginationActions } from '../TablePaginationActions/TablePaginationActions';
import { tablePaginationRecipe, type TablePaginationState } from './TablePagination.recipe';
import type { TablePaginationBaseProps, TablePaginationTypeMap } from './TablePagination.types';

type SelectSlot = 'input' | 'menuItem' | 'select' | 'selectIcon' | 'selectLabel' | 'selectValue';

// HTML's largest span, so that the cell fills its row.
const ALL_COLUMNS = 1000;

/** The label and the field for the size of a page; nothing if there is no choice. */
function useRowsPerPage(
  props: TablePaginationState,
  render: Render<TablePaginationState, SelectSlot>,
): [ReactElement?, ReactElement?] {
  const ownId = useId();
  if (props.rowsPerPageOptions.length < 2) return [];

  const given: Partial<SelectProps> = render.propsOf('select');
  const { classes, id = ownId, inputProps, labelId = `${ownId}-label`, native, variant } = given;
  const own = {
    id,
    labelId,
    disabled: props.disabled,
    value: props.rowsPerPage,
    onChange: props.onRowsPerPageChange,
    ...(!variant && { variant: 'standard', input: <InputBase /> }),
  };
  const joined = {
    classes: {
      ...classes,
      root: render.classOf('input', [props.classes?.selectRoot, classes?.root].join(' ').trim()),
      select: render.classOf('selectValue', classes?.select),
      icon: render.classOf('selectIcon', classes?.icon),
    },
    // A native select takes no `labelId`.
    ...(native && !inputProps?.['aria-label'] && { inputProps: { 'aria-labelledby': labelId, ...inputProps } }),
  };
  const options = props.rowsPerPageOptions.map((option) => {
    const { label, value } = typeof option === 'object' ? option : { label: option, value: option };
    return render.menuItem({ key: label, value, ...(native && { as: 'option' }) }, label);
  });

  return [
    render.selectLabel({ id: labelId }, props.labelRowsPerPage),
    render.select((external) => ({ ...mergeProps(own, external), ...joined }), options),
  ];
}

/** The controls under a table that shows its rows a page at a time. */
export const TablePagination: OverridableComponent<
  TablePaginationTypeMap<unknown, JSXElementConstructor<TablePaginationBaseProps>>
> = defineComponent(
  tablePaginationRecipe,
  (props, render) => {
    const { ActionsComponent = TablePaginationActions, component = TableCell, count, page, rowsPerPage } = props;
    const { from, to, lastPage } = rowRange(props);
    useWarning(
      'TablePagination',
      process.env.NODE_ENV !== 'production' &&
        (page < 0 || page > lastPage) &&
        `got page={${page}}, which is out of range: with count={${count}} and rowsPerPage={${rowsPerPage}}, pages go ` +
          `from 0 to ${lastPage}. Set \`page\` to 0 when the rows or \`rowsPerPage\` change, or pass count={-1} while the count is unknown.`,
    );

    const [selectLabel, select] = useRowsPerPage(props, render);
    const isCell = component === TableCell || component === 'td';
    return render.root(
      { as: component, colSpan: isCell ? props.colSpan || ALL_COLUMNS : undefined },
      render.toolbar(
        null,
        render.spacer(),
        selectLabel,
        select,
        render.displayedRows(null, props.labelDisplayedRows({ from, to, count, page })),
        <ActionsComponent
          backIconButtonProps={props.backIconButtonProps}
          className={render.classOf('actions')}
          count={count}
          disabled={props.disabled}
          getItemAriaLabel={props.getItemAriaLabel}
          nextIconButtonProps={props.nextIconButtonProps}
          onPageChange={props.onPageChange}
          page={page}
          rowsPerPage={rowsPerPage}
          showFirstButton={props.showFirstButton}
          showLastButton={props.showLastButton}
          slotProps={props.slotProps?.actions}
          slots={props.slots?.actions}
        />,
      ),
    );
  },
  // The old button props stay as they are, since an `ActionsComponent` may read them.
  { deprecated: { SelectProps: 'slotProps.select' } },
);
