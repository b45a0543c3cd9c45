import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { NativeSelectProps, SelectStyleState } from './NativeSelect.types';
import { ICON_CLASSES, iconStyle, SELECT_CLASSES, selectStyle, VARIANTS } from './selectStyles';

export const nativeSelectRecipe = defineRecipe<NativeSelectProps & SelectStyleState>()('MuiNativeSelect', {
  props: { children: undefined, IconComponent: undefined, input: undefined, inputProps: undefined, variant: undefined },
  values: { variant: VARIANTS },
  slots: {
    root: {},
    select: {
      tag: 'select',
      classes: SELECT_CLASSES,
      style: (theme, state) => ({
        ...selectStyle(theme, state),
        '&[multiple]': { height: 'auto' },
        '&:not([multiple]) option, &:not([multiple]) optgroup': {
          backgroundColor: tokensOf(theme).palette.background.paper,
        },
      }),
    },
    icon: {
      classes: ICON_CLASSES,
      style: iconStyle,
      // Only a press on the `select` itself opens it, so the arrow stays over that, before the adornment.
      variants: { adornedEnd: { true: { position: 'static', flexShrink: 0, marginInlineStart: '-1em' } } },
    },
  },
  extraClasses: ['nativeInput'],
});

export type NativeSelectClassKey = ClassKeyOf<typeof nativeSelectRecipe>;
export interface NativeSelectClasses extends Record<NativeSelectClassKey, string> {}
export const nativeSelectClasses: NativeSelectClasses = classesOf(nativeSelectRecipe);
export const getNativeSelectUtilityClasses = utilityClassOf(nativeSelectRecipe);
