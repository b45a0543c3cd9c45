import type { CSSObject } from '@lamella/system';
import type { Theme } from '../theme/theme.types';

/** Selects the element where a `dir` attribute gives it the other direction than the theme's. */
export const againstTheme = ({ direction }: Theme): string =>
  direction === 'rtl' ? '&:where([dir], [dir] *):where(:dir(ltr))' : '&:where(:dir(rtl))';

/** Transforms have no logical form. This factor, 1 or -1, mirrors them, and right-to-left plugins leave it alone. */
export const SIGN = 'var(--Mui-direction, 1)';

/** Declares `SIGN`. */
export function directionSign(theme: Theme): CSSObject {
  const sign = theme.direction === 'rtl' ? -1 : 1;
  return { '--Mui-direction': `${sign}`, [againstTheme(theme)]: { '--Mui-direction': `${-sign}` } };
}

/** Turns round something that was drawn for the theme's direction, such as an arrow. */
export const mirroredAgainstTheme = (theme: Theme, descendant = ''): CSSObject => ({
  [againstTheme(theme) + descendant]: { transform: 'scaleX(-1)' },
});
