import type { PageStep } from '@lamella/base/pagination';
import type { ElementType, HTMLAttributes, MouseEvent, Ref } from 'react';
import type { IconButtonProps } from '../../buttons/IconButton';
import type { StyleProps } from '../../engine/props.types';
import type { SvgIconProps } from '../SvgIcon';
import type { TablePaginationActionsClasses } from './TablePaginationActions.recipe';

export interface TablePaginationActionsSlots {
  /** The button to the first page. */
  firstButton?: ElementType | undefined;
  /** Its icon. */
  firstButtonIcon?: ElementType | undefined;
  /** The button to the last page. */
  lastButton?: ElementType | undefined;
  /** Its icon. */
  lastButtonIcon?: ElementType | undefined;
  /** The button to the next page. */
  nextButton?: ElementType | undefined;
  /** Its icon. */
  nextButtonIcon?: ElementType | undefined;
  /** The button to the previous page. */
  previousButton?: ElementType | undefined;
  /** Its icon. */
  previousButtonIcon?: ElementType | undefined;
}

type ActionsSlotProps = { [Step in PageStep as `${Step}Button`]?: Partial<IconButtonProps> | undefined } & {
  [Step in PageStep as `${Step}ButtonIcon`]?: Partial<SvgIconProps> | undefined;
};

export interface TablePaginationActionsProps
  extends HTMLAttributes<HTMLDivElement>, StyleProps<TablePaginationActionsClasses> {
  /** @deprecated Use `slotProps.previousButton`. */
  backIconButtonProps?: Partial<IconButtonProps> | undefined;
  /** How many rows there are, or -1 if that is unknown. */
  count: number;
  /** Disables the buttons. */
  disabled?: boolean | undefined;
  /** Names a button, for screen readers and as its title. */
  getItemAriaLabel: (type: PageStep) => string;
  /** @deprecated Use `slotProps.nextButton`. */
  nextIconButtonProps?: Partial<IconButtonProps> | undefined;
  /** Runs with the page that the user asked for. */
  onPageChange: (event: MouseEvent<HTMLButtonElement> | null, page: number) => void;
  /** The current page, counted from 0. */
  page: number;
  /** A ref to the root element. */
  ref?: Ref<HTMLDivElement> | undefined;
  /** How many rows a page holds, or -1 for all. */
  rowsPerPage: number;
  /** Adds a button to the first page. */
  showFirstButton: boolean;
  /** Adds a button to the last page. */
  showLastButton: boolean;
  /** Props for the buttons and their icons. */
  slotProps?: ActionsSlotProps | undefined;
  /** Components that replace the buttons and their icons. */
  slots?: TablePaginationActionsSlots | undefined;
}
