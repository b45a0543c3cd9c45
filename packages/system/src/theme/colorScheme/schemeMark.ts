import { schemeMarker, type ColorSchemeSelector } from '../cssVars/schemeSelector';

/** How an element is marked with a scheme: a class, or an attribute with a value. `%s` stands for the scheme. */
export interface SchemeMark {
  name: string;
  /** Absent for a class. */
  value?: string;
}

const ATTRIBUTE = /\[([^=\]]*%s[^=\]]*)\]|\[([^=\]]+)=(["']?)([^\]]*%s[^\]]*?)\3\]/;
const CLASS = /\.([\w-]*%s[\w-]*)/;

/** The mark that a selector asks for. The media query needs none. */
export function markOf(selector: ColorSchemeSelector | undefined): SchemeMark | undefined {
  if (!selector || selector === 'media') return undefined;
  const pattern = selector === 'class' || selector === 'data' ? schemeMarker(selector, '%s') : selector;
  const attribute = ATTRIBUTE.exec(pattern);
  if (attribute) return { name: attribute[1] ?? attribute[2], value: attribute[4] ?? '' };
  const className = CLASS.exec(pattern);
  return className ? { name: className[1] } : { name: selector, value: '%s' };
}

/** Marks an element with a scheme, and takes the marks of the `others` off it. */
export function applyMark(element: Element, { name, value }: SchemeMark, scheme: string, others: string[]): void {
  const fill = (pattern: string, text: string): string => pattern.split('%s').join(text);
  const wanted = fill(name, scheme);
  for (const stale of others.map((other) => fill(name, other))) {
    if (stale === wanted) continue;
    if (value === undefined) element.classList.remove(stale);
    else element.removeAttribute(stale);
  }
  if (value === undefined) element.classList.add(wanted);
  else element.setAttribute(wanted, fill(value, scheme));
}
