'use client';
import { useImage, type UseImageOptions } from '@lamella/base/image';
import { useContext } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { AvatarGroupContext } from '../AvatarGroup/AvatarGroupContext';
import { avatarRecipe } from './Avatar.recipe';
import type { AvatarTypeMap } from './Avatar.types';

const useGroupProps = () => useContext(AvatarGroupContext);

/** A person's or thing's picture, initials or icon. */
export const Avatar: OverridableComponent<AvatarTypeMap> = defineComponent(
  avatarRecipe,
  (props, render) => {
    const { alt, children, sizes, src, srcSet } = props;
    const { status, getImageProps } = useImage({ sizes, src, srcSet, ...(render.propsOf('img') as UseImageOptions) });
    const showsImage = status === 'loading' || status === 'loaded';
    render.setState({ colorDefault: !showsImage });

    if (showsImage)
      return render.root(
        null,
        render.img((external) => getImageProps({ alt, ...external })),
      );
    if (children || children === 0) return render.root(null, children);
    // By code point, so that an emoji or a rare ideograph is not cut in half.
    return render.root(null, status === 'error' && alt ? [...alt][0] : render.fallback());
  },
  { deprecated: { imgProps: 'slotProps.img' }, useContextProps: useGroupProps },
);
