'use client';
import { useBreadcrumbs } from '@lamella/base/breadcrumbs';
import { typographyRootProps } from '../../data-display/Typography/typographyRootProps';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { flattenElements } from '../flattenElements';
import { breadcrumbsRecipe } from './Breadcrumbs.recipe';
import type { BreadcrumbsTypeMap } from './Breadcrumbs.types';

/** The trail of pages that leads to this one. */
export const Breadcrumbs: OverridableComponent<BreadcrumbsTypeMap> = defineComponent(
  breadcrumbsRecipe,
  (props, render) => {
    const crumbs = flattenElements(props.children);
    const { collapsed, expanded, getExpandProps, getListProps } = useBreadcrumbs({ ...props, count: crumbs.length });
    render.setState({ expanded });

    const items = crumbs.map(({ element, key }) => render.li({ key }, element));
    if (collapsed) {
      const button = getExpandProps({ 'aria-label': props.expandText, focusRipple: true });
      items.splice(
        collapsed.start,
        collapsed.count,
        <li key="expand">{render.expand(button, render.collapsedIcon())}</li>,
      );
    }
    const trail = items.flatMap((item, index) =>
      index === 0 ? item : [render.separator({ 'aria-hidden': true, key: `before${item.key}` }, props.separator), item],
    );
    return render.root(typographyRootProps(props, render.theme), render.ol(getListProps, trail));
  },
  // The key in `slots` is capitalised, and that in `slotProps` is not.
  { deprecated: { slots: 'slots' }, systemProps: true },
);
