import type { CSSObject } from '@lamella/system';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { colorSchemeStyles, descendantStyles, DOCUMENT_STYLE, pageStyle } from '../CssBaseline/baselineStyles';

/**
 * The scope adds no specificity, so an element's own class wins whichever rule was inserted last.
 * Each selector gets a rule to itself, because stylis leaves `:where(&)` unresolved in a list.
 */
const withinScope = (rules: Record<string, CSSObject>): CSSObject[] =>
  Object.entries(rules).flatMap(([list, style]) =>
    list.split(', ').map((selector) => ({ [`*:where(&) ${selector}`]: style })),
  );

export const scopedCssBaselineRecipe = defineRecipe<{ enableColorScheme?: boolean }>()('MuiScopedCssBaseline', {
  props: { enableColorScheme: undefined },
  slots: {
    root: {
      style: (theme) => [DOCUMENT_STYLE, pageStyle(theme), ...withinScope(descendantStyles(theme))],
      variants: { enableColorScheme: { true: (theme) => colorSchemeStyles(theme, '&', (marker) => `&${marker}`) } },
    },
  },
});

export type ScopedCssBaselineClassKey = ClassKeyOf<typeof scopedCssBaselineRecipe>;
export interface ScopedCssBaselineClasses extends Record<ScopedCssBaselineClassKey, string> {}
export const scopedCssBaselineClasses: ScopedCssBaselineClasses = classesOf(scopedCssBaselineRecipe);
export const getScopedCssBaselineUtilityClass = utilityClassOf(scopedCssBaselineRecipe);
