'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { useWarning } from '@lamella/base/warn';
import {
  Children,
  Fragment,
  isValidElement,
  useMemo,
  type PropsWithChildren,
  type ReactElement,
  type ReactNode,
} from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { avatarGroupRecipe } from './AvatarGroup.recipe';
import type { AvatarGroupTypeMap } from './AvatarGroup.types';
import { AvatarGroupContext } from './AvatarGroupContext';

const OVERLAPS: Record<string, number | undefined> = { small: 16, medium: 8 };

/** The elements among `children`, also those inside fragments, with keys that stay apart. */
function elementsOf(children: ReactNode): ReactElement[] {
  const open = (nodes: ReactNode): ReactNode =>
    Children.map(nodes, (node) =>
      isValidElement<PropsWithChildren>(node) && node.type === Fragment ? open(node.props.children) : node,
    );
  return Children.toArray(open(children)).filter(isValidElement);
}

/** A row of overlapping avatars, which ends in a count of those that do not fit. */
export const AvatarGroup: OverridableComponent<AvatarGroupTypeMap> = defineComponent(
  avatarGroupRecipe,
  (props, render) => {
    const { renderSurplus, spacing, variant } = props;
    useWarning(
      'AvatarGroup',
      process.env.NODE_ENV !== 'production' &&
        props.max < 2 &&
        `got max={${props.max}}, which leaves no room for an avatar beside the count. Pass 2 or more.`,
    );
    const max = Math.max(props.max, 2);
    const avatars = elementsOf(props.children);
    const total = props.total || avatars.length;
    const shown = avatars.slice(0, total > max ? max - 1 : total);
    const surplus = total - shown.length;

    const className = render.classOf('avatar');
    const shared = useMemo(() => ({ className, variant }), [className, variant]);
    const overlap = typeof spacing === 'number' ? spacing : (OVERLAPS[spacing] ?? OVERLAPS.medium!);
    return render.root(
      { style: { '--AvatarGroup-spacing': `${-overlap}px` } },
      surplus > 0
        ? render.surplus(
            mergeProps(shared, render.propsOf('additionalAvatar')),
            renderSurplus ? renderSurplus(surplus) : `+${surplus}`,
          )
        : null,
      <AvatarGroupContext.Provider value={shared}>{shown.reverse()}</AvatarGroupContext.Provider>,
    );
  },
  { deprecated: { componentsProps: 'slotProps' } },
);
