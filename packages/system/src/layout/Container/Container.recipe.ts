import { classesOf, utilityClassOf } from '../../recipe/classNames';
import { defineRecipe } from '../../recipe/defineRecipe';
import type { ClassKeyOf } from '../../recipe/types';
import type { CSSObject } from '../../style/types';
import { breakpointsOf } from '../../sx/responsive';
import type { Breakpoint } from '../../theme/createBreakpoints/createBreakpoints';
import { spacingOf } from '../spacingOf';
import type { ContainerBaseProps } from './Container.types';

// The `xs` breakpoint is usually 0, which is no use as a width.
const SMALLEST_WIDTH = 444;

function widthLimit(theme: object, key: Breakpoint, atLeast = 0): CSSObject | false {
  const { unit = 'px', up, values } = breakpointsOf(theme);
  const width = values[key];
  const tooSmall = width < atLeast && (unit === 'px' || width === 0);
  if (tooSmall) return { [up(key)]: { maxWidth: atLeast } };
  return width > 0 && { [up(key)]: { maxWidth: `${width}${unit}` } };
}

function gutters(theme: object): CSSObject {
  const { up, values } = breakpointsOf(theme);
  const padding = (amount: number): CSSObject => ({
    paddingLeft: spacingOf(theme, amount),
    paddingRight: spacingOf(theme, amount),
  });
  return { ...padding(2), ...('sm' in values && { [up('sm')]: padding(3) }) };
}

const containerStyle = (
  theme: object,
  { disableGutters, fixed, maxWidth }: ContainerBaseProps,
): Array<CSSObject | false> => [
  { boxSizing: 'border-box', width: '100%', marginLeft: 'auto', marginRight: 'auto' },
  !disableGutters && gutters(theme),
  ...(fixed ? breakpointsOf(theme).keys.map((key) => widthLimit(theme, key)) : []),
  maxWidth ? widthLimit(theme, maxWidth, maxWidth === 'xs' ? SMALLEST_WIDTH : 0) : false,
];

export const containerRecipe = defineRecipe<ContainerBaseProps, object>()('MuiContainer', {
  props: { disableGutters: false, fixed: false, maxWidth: 'lg' },
  values: { maxWidth: ['xs', 'sm', 'md', 'lg', 'xl'] },
  slots: { root: { classes: ['maxWidth{MaxWidth}', 'fixed', 'disableGutters'], style: containerStyle } },
});

export type ContainerClassKey = ClassKeyOf<typeof containerRecipe>;
export interface ContainerClasses extends Record<ContainerClassKey, string> {}
export const containerClasses: ContainerClasses = classesOf(containerRecipe);
export const getContainerUtilityClass = utilityClassOf(containerRecipe);
