/** Splits CSS at each separator that is outside brackets and quotes. Empty parts are left out. */
export function splitCss(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  let openQuote = '';
  for (let at = 0; at < text.length; at++) {
    const character = text[at] === '\\' ? text[at] + (text[++at] ?? '') : text[at];
    const isPartStart = !/\w/.test(text[at - 1] ?? '');
    if (openQuote) openQuote = character === openQuote ? '' : openQuote;
    else if ((character === '"' || character === "'") && isPartStart) openQuote = character;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    if (!openQuote && depth === 0 && character.length === 1 && separator.test(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}
