'use client';
import type { ExtendButtonBase } from '../../buttons/ButtonBase/ButtonBase.types';
import { useButtonBase } from '../../buttons/ButtonBase/useButtonBase';
import { defineComponent } from '../../engine/defineComponent';
import { ArrowDownwardIcon } from '../icons/ArrowDownwardIcon';
import { tableSortLabelRecipe } from './TableSortLabel.recipe';
import type { TableSortLabelTypeMap } from './TableSortLabel.types';

/** A column's name as a button that sorts by it, with an arrow for the order. */
export const TableSortLabel: ExtendButtonBase<TableSortLabelTypeMap> = defineComponent(
  tableSortLabelRecipe,
  (props, render) => {
    const { getRootProps, ripple } = useButtonBase(props, render);
    const icon =
      props.active || !props.hideSortIcon ? render.icon({ as: props.IconComponent ?? ArrowDownwardIcon }) : null;
    return render.root(getRootProps, props.children, icon, ripple);
  },
);
