import { unstable_memoTheme, type CSSInterpolation } from '@lamella/system';
import type { Theme } from '../theme/theme.types';

type ThemeStyle = (props: { theme: Theme }) => CSSInterpolation;

/** Marks a style callback as reading only the theme, so that it runs once for each theme. */
export const memoTheme = unstable_memoTheme as (style: ThemeStyle) => ThemeStyle;
