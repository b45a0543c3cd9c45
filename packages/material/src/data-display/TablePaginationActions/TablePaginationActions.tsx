'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { rowRange, type PageStep } from '@lamella/base/pagination';
import { useRtl } from '@lamella/system/RtlProvider';
import type { JSXElementConstructor, MouseEvent, ReactElement } from 'react';
import { IconButton } from '../../buttons/IconButton/IconButton';
import { defineComponent } from '../../engine/defineComponent';
import { stepInDirection } from '../../navigation/PaginationItem/stepInDirection';
import { FirstPageIcon } from '../icons/FirstPageIcon';
import { KeyboardArrowLeftIcon } from '../icons/KeyboardArrowLeftIcon';
import { KeyboardArrowRightIcon } from '../icons/KeyboardArrowRightIcon';
import { LastPageIcon } from '../icons/LastPageIcon';
import { tablePaginationActionsRecipe } from './TablePaginationActions.recipe';
import type { TablePaginationActionsProps } from './TablePaginationActions.types';

const ICONS = {
  first: FirstPageIcon,
  previous: KeyboardArrowLeftIcon,
  next: KeyboardArrowRightIcon,
  last: LastPageIcon,
};

/** The buttons of a TablePagination that turn its pages. */
export const TablePaginationActions: JSXElementConstructor<TablePaginationActionsProps> = defineComponent(
  tablePaginationActionsRecipe,
  (props, render) => {
    const { page, slotProps, slots } = props;
    const { lastPage } = rowRange(props);
    const rtl = useRtl();

    function button(step: PageStep, target: number, canGo: boolean, look?: { color: 'inherit' }): ReactElement {
      const arrow = stepInDirection(step, rtl);
      const Button = slots?.[`${step}Button`] ?? IconButton;
      const Icon = slots?.[`${arrow}ButtonIcon`] ?? ICONS[arrow];
      const label = props.getItemAriaLabel(step);
      const own = {
        ...look,
        'aria-label': label,
        title: label,
        disabled: props.disabled || !canGo,
        onClick: (event: MouseEvent<HTMLButtonElement>) => props.onPageChange(event, target),
      };
      return (
        <Button {...mergeProps(own, slotProps?.[`${step}Button`])}>
          <Icon {...slotProps?.[`${arrow}ButtonIcon`]} />
        </Button>
      );
    }

    return render.root(
      null,
      props.showFirstButton && button('first', 0, page > 0),
      button('previous', page - 1, page > 0, { color: 'inherit' }),
      button('next', page + 1, page < lastPage, { color: 'inherit' }),
      props.showLastButton && button('last', lastPage, page < lastPage && lastPage < Infinity),
    );
  },
  { deprecated: { backIconButtonProps: 'slotProps.previousButton', nextIconButtonProps: 'slotProps.nextButton' } },
);
