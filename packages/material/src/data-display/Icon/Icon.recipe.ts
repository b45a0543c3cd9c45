import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { ICON_COLORS, ICON_SIZES, iconColor, iconSize } from '../iconStyles';
import type { IconOwnProps } from './Icon';

export const iconRecipe = defineRecipe<Omit<IconOwnProps, 'classes'>>()('MuiIcon', {
  props: { baseClassName: 'material-icons', color: 'inherit', fontSize: 'medium' },
  values: { color: ICON_COLORS, fontSize: ICON_SIZES },
  slots: {
    root: {
      tag: 'span',
      classes: [{ 'color{Color}': (state) => state.color !== 'inherit' }, 'fontSize{FontSize}'],
      style: {
        display: 'inline-block',
        flexShrink: 0,
        width: '1em',
        height: '1em',
        // Until the font has loaded, the icon is its name as text.
        overflow: 'hidden',
        textAlign: 'center',
        userSelect: 'none',
      },
      variants: { fontSize: iconSize({ small: 20, medium: 24, large: 36 }), color: iconColor },
    },
  },
});

export type IconClassKey = ClassKeyOf<typeof iconRecipe>;
export interface IconClasses extends Record<IconClassKey, string> {}
export const iconClasses: IconClasses = classesOf(iconRecipe);
export const getIconUtilityClass = utilityClassOf(iconRecipe);
