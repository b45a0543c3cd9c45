import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { colorSchemeStyles, descendantStyles, DOCUMENT_STYLE, pageStyle } from '../CssBaseline/baselineStyles';

export const scopedCssBaselineRecipe = defineRecipe<{ enableColorScheme?: boolean }>()('MuiScopedCssBaseline', {
  props: { enableColorScheme: undefined },
  slots: {
    root: {
      style: (theme) => [DOCUMENT_STYLE, pageStyle(theme), descendantStyles(theme)],
      variants: { enableColorScheme: { true: (theme) => colorSchemeStyles(theme, '&', (marker) => `&${marker}`) } },
    },
  },
});

export type ScopedCssBaselineClassKey = ClassKeyOf<typeof scopedCssBaselineRecipe>;
export interface ScopedCssBaselineClasses extends Record<ScopedCssBaselineClassKey, string> {}
export const scopedCssBaselineClasses: ScopedCssBaselineClasses = classesOf(scopedCssBaselineRecipe);
export const getScopedCssBaselineUtilityClass = utilityClassOf(scopedCssBaselineRecipe);
