import type { ChangeEventHandler, ElementType, JSXElementConstructor, ReactNode } from 'react';
import type { CreateSlotsAndSlotProps, PolymorphicProps, SlotComponent, SlotProps } from '../../engine/props.types';
import type { SelectProps } from '../../forms/Select';
import type { MenuItemProps } from '../../navigation/MenuItem';
import type { ToolbarProps } from '../../surfaces/Toolbar';
import type { TableCellProps } from '../TableCell';
import type { TablePaginationActionsProps, TablePaginationActionsSlots } from '../TablePaginationActions';
import type { TablePaginationClasses } from './TablePagination.recipe';

export interface TablePaginationRootSlotPropsOverrides {}
export interface TablePaginationToolbarSlotPropsOverrides {}
export interface TablePaginationSpacerSlotPropsOverrides {}
export interface TablePaginationSelectLabelSlotPropsOverrides {}
export interface TablePaginationSelectSlotPropsOverrides {}
export interface TablePaginationMenuItemSlotPropsOverrides {}
export interface TablePaginationDisplayedRowsSlotPropsOverrides {}
export interface TablePaginationActionsSlotPropsOverrides {}

export interface LabelDisplayedRowsArgs {
  from: number;
  to: number;
  count: number;
  page: number;
}

export interface TablePaginationSlots {
  /** The cell around everything. */
  root: ElementType;
  /** The row of controls. */
  toolbar: ElementType;
  /** The space that pushes the controls to the end. */
  spacer: ElementType;
  /** The label of the select. */
  selectLabel: ElementType;
  /** The field for the size of a page. */
  select: ElementType;
  /** Each of its options. */
  menuItem: ElementType;
  /** The text that says which rows show. */
  displayedRows: ElementType;
  /** The buttons and their icons. */
  actions: TablePaginationActionsSlots;
}

type Part<Tag extends ElementType, Overrides> = SlotProps<Tag, Overrides, TablePaginationOwnerState>;

export type TablePaginationSlotsAndSlotProps = CreateSlotsAndSlotProps<
  TablePaginationSlots,
  {
    root: Part<SlotComponent<TableCellProps>, TablePaginationRootSlotPropsOverrides>;
    toolbar: Part<SlotComponent<ToolbarProps>, TablePaginationToolbarSlotPropsOverrides>;
    spacer: Part<'div', TablePaginationSpacerSlotPropsOverrides>;
    selectLabel: Part<'p', TablePaginationSelectLabelSlotPropsOverrides>;
    select: Partial<SelectProps> & TablePaginationSelectSlotPropsOverrides;
    menuItem: Part<SlotComponent<MenuItemProps>, TablePaginationMenuItemSlotPropsOverrides>;
    displayedRows: Part<'p', TablePaginationDisplayedRowsSlotPropsOverrides>;
    actions: TablePaginationActionsProps['slotProps'] & TablePaginationActionsSlotPropsOverrides;
  }
>;

export type TablePaginationBaseProps = Omit<TableCellProps, 'classes' | 'component' | 'children'>;

export interface TablePaginationOwnProps
  extends
    TablePaginationBaseProps,
    Pick<TablePaginationActionsProps, 'count' | 'onPageChange' | 'page' | 'rowsPerPage'> {
  /** Renders the buttons that turn the pages. */
  ActionsComponent?: ElementType<TablePaginationActionsProps> | undefined;
  /** @deprecated Use `slotProps.actions.previousButton`. */
  backIconButtonProps?: TablePaginationActionsProps['backIconButtonProps'];
  /** Extra classes for the component's parts. */
  classes?: Partial<TablePaginationClasses> | undefined;
  /** Disables the select and the buttons. */
  disabled?: boolean | undefined;
  /** Names a button, for screen readers and as its title. */
  getItemAriaLabel?: TablePaginationActionsProps['getItemAriaLabel'] | undefined;
  /** Says which rows show. */
  labelDisplayedRows?: ((paginationInfo: LabelDisplayedRowsArgs) => ReactNode) | undefined;
  /** The label of the select. */
  labelRowsPerPage?: ReactNode;
  /** @deprecated Use `slotProps.actions.nextButton`. */
  nextIconButtonProps?: TablePaginationActionsProps['nextIconButtonProps'];
  /** Runs when the user picks a size of page, which is `event.target.value`. */
  onRowsPerPageChange?: ChangeEventHandler<HTMLTextAreaElement | HTMLInputElement> | undefined;
  /** The sizes of page to offer. With fewer than two there is no select. */
  rowsPerPageOptions?: ReadonlyArray<number | { value: number; label: string }> | undefined;
  /** @deprecated Use `slotProps.select`. */
  SelectProps?: Partial<SelectProps> | undefined;
  /** Adds a button to the first page. */
  showFirstButton?: boolean | undefined;
  /** Adds a button to the last page. */
  showLastButton?: boolean | undefined;
}

export interface TablePaginationOwnerState extends TablePaginationOwnProps {}

export interface TablePaginationTypeMap<AdditionalProps, Root extends ElementType> {
  props: AdditionalProps & TablePaginationOwnProps & TablePaginationSlotsAndSlotProps;
  defaultComponent: Root;
}

export type TablePaginationProps<
  Root extends ElementType = JSXElementConstructor<TablePaginationBaseProps>,
  AdditionalProps = unknown,
> = PolymorphicProps<TablePaginationTypeMap<AdditionalProps, Root>, Root>;
