/** `media`, `class`, `data`, an attribute's name, or a selector in which `%s` stands for the scheme. */
export type ColorSchemeSelector = 'media' | 'class' | 'data' | (string & {});

/** The selector for an element that is marked with a scheme, such as `.dark`. Not for `media`. */
export function schemeMarker(selector: ColorSchemeSelector, scheme: string): string {
  if (selector === 'class') return `.${scheme}`;
  if (selector === 'data') return `[data-${scheme}]`;
  if (selector.includes('%s')) return selector.replaceAll('%s', () => scheme);
  return `[${selector}="${scheme}"]`;
}

export const schemeMediaQuery = (mode: string): string => `@media (prefers-color-scheme: ${mode})`;

/** Makes the function from a scheme to the key under which a component's styles apply in that scheme alone. */
export function createGetColorSchemeSelector(selector: ColorSchemeSelector | undefined): (scheme: string) => string {
  return (scheme) => {
    if (!selector) return '&';
    return selector === 'media' ? schemeMediaQuery(scheme) : `${schemeMarker(selector, scheme)} &`;
  };
}
