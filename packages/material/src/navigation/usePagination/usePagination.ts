'use client';
import { usePagination as useBasePagination, type PageItem, type UsePaginationOptions } from '@lamella/base/pagination';
import type { ChangeEvent, ReactEventHandler } from 'react';

export interface UsePaginationProps extends Omit<UsePaginationOptions, 'count' | 'onPageChange'> {
  /** How many pages there are. The default is 1. */
  count?: number | undefined;
  /** Runs with the page that the user asked for. */
  onChange?: ((event: ChangeEvent<unknown>, page: number) => void) | undefined;
}

export interface UsePaginationItem extends PageItem {
  /** Goes to the item's page. */
  onClick: ReactEventHandler;
}

export interface UsePaginationResult {
  /** What to render, in reading order. */
  items: UsePaginationItem[];
}

/** The items of a pagination, for a look of your own. */
export function usePagination(props: UsePaginationProps = {}): UsePaginationResult {
  const { items, getItemProps } = useBasePagination({
    ...props,
    count: props.count ?? 1,
    onPageChange: (page, event) => props.onChange?.(event as ChangeEvent<unknown>, page),
  });
  return { items: items.map((item) => ({ ...item, ...getItemProps(item) }) as UsePaginationItem) };
}
