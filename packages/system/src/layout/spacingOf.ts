import { createSpacing, type SpacingOptions } from '../theme/createTheme/spacing';

/** A multiple of the spacing unit as a CSS length, also on a theme that `createTheme` did not make. */
export const spacingOf = (theme: object, amount: number | string): string =>
  typeof amount === 'string' ? amount : createSpacing((theme as { spacing?: SpacingOptions }).spacing)(amount);
