'use client';
import type { PageStep } from '@lamella/base/pagination';
import { useRtl } from '@lamella/system/RtlProvider';
import { FirstPageIcon } from '../../data-display/icons/FirstPageIcon';
import { LastPageIcon } from '../../data-display/icons/LastPageIcon';
import { NavigateBeforeIcon } from '../../data-display/icons/NavigateBeforeIcon';
import { NavigateNextIcon } from '../../data-display/icons/NavigateNextIcon';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { isGap, paginationItemRecipe } from './PaginationItem.recipe';
import type { PaginationItemTypeMap } from './PaginationItem.types';
import { stepInDirection } from './stepInDirection';

const ICONS = { first: FirstPageIcon, previous: NavigateBeforeIcon, next: NavigateNextIcon, last: LastPageIcon };

/** One page, arrow or gap of a Pagination. */
export const PaginationItem: OverridableComponent<PaginationItemTypeMap> = defineComponent(
  paginationItemRecipe,
  (props, render) => {
    const { disabled, type } = props;
    const rtl = useRtl();
    if (isGap(props)) {
      // `renderItem` gives every item the same props, and a gap must not become a link or look like a button.
      render.setState({ component: undefined, sx: undefined });
      return render.root(({ ref }) => ({ as: 'div', ref }), '…');
    }
    if (type === 'page') return render.root({ disabled }, props.page);

    const step = stepInDirection(type as PageStep, rtl);
    const icon = props.slots?.[step] ?? ICONS[step];
    return render.root({ disabled }, icon && render.icon({ ...render.propsOf(step), as: icon }));
  },
  { deprecated: { components: 'slots' } },
);
