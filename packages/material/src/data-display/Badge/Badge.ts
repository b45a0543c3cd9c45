'use client';
import { useBadge } from '@lamella/base/badge';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { badgeRecipe } from './Badge.recipe';
import type { BadgeTypeMap } from './Badge.types';

/** A count or a dot on the corner of its child. */
export const Badge: OverridableComponent<BadgeTypeMap> = defineComponent(
  badgeRecipe,
  (props, render) => {
    const { anchorOrigin, badgeContent, color, max, overlap, showZero, variant } = props;
    const corner = { vertical: anchorOrigin?.vertical ?? 'top', horizontal: anchorOrigin?.horizontal ?? 'right' };
    const { displayValue, invisible, look, getBadgeProps } = useBadge({
      badgeContent,
      invisible: props.invisible,
      look: { ...corner, anchorOrigin: corner, color, overlap, variant },
      max,
      showEmpty: variant === 'dot',
      showZero,
    });
    const label = look.variant === 'dot' ? undefined : displayValue;
    render.setState({ ...look, displayValue: label, invisible });
    return render.root(null, props.children, render.badge(getBadgeProps, label));
  },
  { deprecated: { components: 'slots', componentsProps: 'slotProps' } },
);
