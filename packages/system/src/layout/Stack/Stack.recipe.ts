import { classesOf, utilityClassOf } from '../../recipe/classNames';
import { defineRecipe } from '../../recipe/defineRecipe';
import type { ClassKeyOf } from '../../recipe/types';
import type { CSSObject } from '../../style/types';
import { addCss, orderQueries, responsiveCss } from '../../sx/responsive';
import { spacingOf } from '../spacingOf';
import type { StackOwnerState } from './Stack.types';

/** The direction and spacing at one width. */
interface Step {
  direction?: string;
  spacing?: number | string;
}

const LEADING_MARGIN: Record<string, string> = {
  column: 'marginTop',
  'column-reverse': 'marginBottom',
  row: 'marginInlineStart',
  'row-reverse': 'marginInlineEnd',
};

function spaceBetween(
  theme: object,
  { direction = 'column', spacing }: Step,
  useFlexGap: boolean | undefined,
): CSSObject {
  const length = spacing === undefined ? undefined : spacingOf(theme, spacing);
  if (useFlexGap) return { gap: length };
  // A server puts <style> among the items. The doubled :not gives both rules one weight, above an item's own class.
  return {
    '& > :not(style):not(style)': { margin: 0 },
    '& > :not(style) ~ :not(style)': { [LEADING_MARGIN[direction]]: length },
  };
}

function stackStyle(theme: object, state: StackOwnerState): CSSObject {
  const stepsOf = (name: keyof Step) => responsiveCss(theme, state[name], (value) => ({ [name]: value }));
  const { direction, spacing, ...steps } = orderQueries(theme, addCss(stepsOf('direction'), stepsOf('spacing')));
  const cssOf = (step: Step): CSSObject | undefined =>
    state.spacing ? spaceBetween(theme, step, state.useFlexGap) : undefined;

  let current = { direction, spacing } as Step;
  const css: Record<string, unknown> = { display: 'flex', flexDirection: direction ?? 'column' };
  if (Object.keys(steps).length === 0) return { ...css, ...cssOf(current) } as CSSObject;
  // Each of the two props holds until it is next set, since the margin's side and size depend on both.
  for (const [query, step] of Object.entries(steps as Record<string, Step>)) {
    current = { ...current, ...step };
    css[query] = { flexDirection: step.direction, ...cssOf(current) };
  }
  return css as CSSObject;
}

export const stackRecipe = defineRecipe<StackOwnerState, object>()('MuiStack', {
  props: { direction: 'column', divider: undefined, spacing: 0, useFlexGap: false },
  slots: { root: { style: stackStyle } },
});

export type StackClassKey = ClassKeyOf<typeof stackRecipe>;
export interface StackClasses extends Record<StackClassKey, string> {}
export const stackClasses: StackClasses = classesOf(stackRecipe);
export const getStackUtilityClass = utilityClassOf(stackRecipe);
