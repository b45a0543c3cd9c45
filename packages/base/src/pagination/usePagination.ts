'use client';
import type { MouseEventHandler, SyntheticEvent } from 'react';
import { useControlled } from '../primitives/controlled';
import { mergeProps } from '../primitives/mergeProps';
import { useWarning } from '../primitives/warn';
import { pageItems, type PageItem, type PageItemsOptions, type PageStep } from './pageItems';

export type PageChangeReason = 'page' | PageStep;

export interface UsePaginationOptions extends Omit<PageItemsOptions, 'page'> {
  /** The component's name, for warnings. */
  componentName?: string | undefined;
  /** The first page shown while uncontrolled. The default is 1. */
  defaultPage?: number | undefined;
  /** Runs when an item is pressed. The reason is the item's type. */
  onPageChange?: ((page: number, event: SyntheticEvent, reason: PageChangeReason) => void) | undefined;
  /** The current page, counted from 1, if the parent controls it. */
  page?: number | undefined;
}

export interface PageItemProps {
  'aria-current'?: 'page';
  disabled: boolean;
  onClick: MouseEventHandler;
}

export interface UsePaginationReturn {
  /** The current page. */
  page: number;
  /** What to render, in reading order. */
  items: PageItem[];
  /** The props of an item's button or link. */
  getItemProps: <External extends object = object>(
    item: PageItem,
    external?: External,
  ) => NoInfer<External> & PageItemProps;
}

/** The current page, and the items that lead to the others. */
export function usePagination(options: UsePaginationOptions): UsePaginationReturn {
  const { componentName: name = 'usePagination', defaultPage = 1 } = options;
  const [page, setPage] = useControlled({ controlled: options.page, default: defaultPage, name, state: 'page' });
  useWarning(
    name,
    process.env.NODE_ENV !== 'production' &&
      typeof page === 'string' &&
      `got the page "${page}" as text, so no item is the current one. Pass Number(page).`,
  );

  return {
    page,
    items: pageItems({ ...options, page }),
    getItemProps(item, external) {
      const own: PageItemProps = {
        disabled: item.disabled,
        onClick(event) {
          if (item.page === null) return;
          setPage(item.page);
          options.onPageChange?.(item.page, event, item.type as PageChangeReason);
        },
      };
      if (item.selected) own['aria-current'] = 'page';
      return (external ? mergeProps(own, external) : own) as never;
    },
  };
}
