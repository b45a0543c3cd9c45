'use client';
import type { HTMLAttributes, JSX, ReactNode, Ref } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableStringUnion, StyleProps } from '../../engine/props.types';
import { PaginationItem } from '../PaginationItem/PaginationItem';
import { usePagination, type UsePaginationItem, type UsePaginationProps } from '../usePagination/usePagination';
import { paginationRecipe, type PaginationClasses } from './Pagination.recipe';

export interface PaginationPropsColorOverrides {}
export interface PaginationPropsSizeOverrides {}
export interface PaginationPropsVariantOverrides {}

export interface PaginationRenderItemParams extends UsePaginationItem {
  color: PaginationProps['color'];
  shape: PaginationProps['shape'];
  size: PaginationProps['size'];
  variant: PaginationProps['variant'];
}

export interface PaginationProps
  extends
    UsePaginationProps,
    Omit<HTMLAttributes<HTMLElement>, 'children' | 'onChange'>,
    StyleProps<PaginationClasses> {
  /** The colour of the current page. */
  color?: OverridableStringUnion<'primary' | 'secondary' | 'standard', PaginationPropsColorOverrides> | undefined;
  /** Names an item for screen readers. */
  getItemAriaLabel?: ((type: UsePaginationItem['type'], page: number | null, selected: boolean) => string) | undefined;
  /** A ref to the root element. */
  ref?: Ref<unknown> | undefined;
  /** Renders one item, in place of a plain PaginationItem. */
  renderItem?: ((params: PaginationRenderItemParams) => ReactNode) | undefined;
  /** The shape of the items. */
  shape?: 'circular' | 'rounded' | undefined;
  /** The size of the items. */
  size?: OverridableStringUnion<'small' | 'medium' | 'large', PaginationPropsSizeOverrides> | undefined;
  /** Whether the items have a border. */
  variant?: OverridableStringUnion<'text' | 'outlined', PaginationPropsVariantOverrides> | undefined;
}

function englishLabel(type: UsePaginationItem['type'], page: number | null, selected: boolean): string {
  if (selected) return `page ${page}`;
  return type === 'page' ? `Go to page ${page}` : `Go to ${type} page`;
}

const plainItem = (item: PaginationRenderItemParams): ReactNode => <PaginationItem {...item} />;

/** A row of buttons that lead to the pages of a long list. */
export const Pagination: (props: PaginationProps) => JSX.Element = defineComponent(
  paginationRecipe,
  (props, render) => {
    const { color, getItemAriaLabel = englishLabel, renderItem = plainItem, shape, size, variant } = props;
    const items = usePagination(props).items.map((item) => {
      const { page, selected, type } = item;
      const params = { ...item, 'aria-label': getItemAriaLabel(type, page, selected), color, shape, size, variant };
      // Keyed by page, so that focus stays on the page that was pressed when the range moves.
      return <li key={type === 'page' ? page : type}>{renderItem(params)}</li>;
    });
    return render.root({ 'aria-label': 'pagination navigation' }, render.ul(null, items));
  },
);
