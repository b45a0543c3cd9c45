import type { CSSObject } from '../../style/types';
import { remember } from '../../utils/objects';

export interface ApplyStyles<Scheme extends string> {
  (scheme: Scheme, styles: CSSObject): CSSObject;
}

interface SchemeAwareTheme {
  vars?: unknown;
  palette?: { mode?: string };
  colorSchemes?: Record<string, unknown>;
  getColorSchemeSelector?: (scheme: string) => string;
}

// Callbacks call `applyStyles` on every render, and an app has only a few selectors.
const weakened = new Map<string, string>();

/** The styles, limited to one colour scheme: by selector with CSS variables, by the palette's mode without. */
export function applyStyles(this: SchemeAwareTheme, scheme: string, styles: CSSObject): CSSObject {
  if (!this.vars || !this.getColorSchemeSelector) return this.palette?.mode === scheme ? styles : {};
  if (!this.colorSchemes?.[scheme]) return {};

  const selector = this.getColorSchemeSelector(scheme);
  if (selector === '&') return styles;
  // :where() adds no specificity, so later styles still override these.
  return { [remember(weakened, selector, () => selector.replace(/^(.*?)\s*&$/, '*:where($1) &'))]: styles };
}
