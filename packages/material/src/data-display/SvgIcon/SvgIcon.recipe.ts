import { forcedColor } from '../../engine/forcedColors';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { ICON_COLORS, ICON_SIZES, iconColor, iconSize } from '../iconStyles';
import type { SvgIconOwnerState } from './SvgIcon';

export const svgIconRecipe = defineRecipe<SvgIconOwnerState>()('MuiSvgIcon', {
  props: {
    color: 'inherit',
    fontSize: 'medium',
    htmlColor: undefined,
    inheritViewBox: false,
    titleAccess: undefined,
    viewBox: '0 0 24 24',
  },
  values: { color: ICON_COLORS, fontSize: ICON_SIZES },
  slots: {
    root: {
      tag: 'svg',
      classes: [{ 'color{Color}': (state) => state.color !== 'inherit' }, 'fontSize{FontSize}'],
      style: ({ transitions }) => ({
        display: 'inline-block',
        flexShrink: 0,
        width: '1em',
        height: '1em',
        userSelect: 'none',
        transition: transitions?.create?.('fill', { duration: transitions.duration?.shorter }),
        // Browsers do not force an icon's own colour, which may not show on the forced background.
        ...forcedColor('inherit'),
      }),
      variants: {
        // An <svg> child decides its own fill, which is often none.
        hasSvgAsChild: { false: { fill: 'currentColor' } },
        fontSize: iconSize({ small: 20, medium: 24, large: 35 }),
        color: iconColor,
      },
    },
  },
});

export type SvgIconClassKey = ClassKeyOf<typeof svgIconRecipe>;
export interface SvgIconClasses extends Record<SvgIconClassKey, string> {}
export const svgIconClasses: SvgIconClasses = classesOf(svgIconRecipe);
export const getSvgIconUtilityClass = utilityClassOf(svgIconRecipe);
