import { tokensOf } from '../code/highlight';

const LIMIT = 1000;

/** The name by which guarded code calls the guard. */
export const GUARD = '__checkLoop';

/** Puts a call of the guard in the condition of each `while` and `for (;;)`: a half-typed loop often has no end. */
export function guardLoops(code: string): string {
  const tokens = tokensOf(code, 'js');
  const significant = tokens.filter(({ text, type }) => text.trim() && type !== 'comment');
  significant.forEach(({ text, type }, index) => {
    if (type !== 'keyword' || significant[index + 1]?.text !== '(') return;
    if (text === 'while') significant[index + 1].text += `${GUARD}(), `;
    if (text !== 'for') return;
    let depth = 0;
    for (const [offset, token] of significant.slice(index + 1).entries()) {
      if (token.type !== 'punctuation') continue;
      depth += Number('([{'.includes(token.text[0])) - Number(')]}'.includes(token.text[0]));
      if (depth === 0) return;
      if (depth > 1 || token.text !== ';') continue;
      token.text += significant[index + offset + 2]?.text === ';' ? `${GUARD}()` : `${GUARD}(), `;
      return;
    }
  });
  return tokens.map(({ text }) => text).join('');
}

/** Makes the guard. It throws once loops have kept the page from doing anything else for a second. */
export function createGuard(): () => true {
  let since: number | undefined;
  return () => {
    if (since === undefined) {
      since = Date.now();
      setTimeout(() => (since = undefined));
    }
    if (Date.now() - since > LIMIT) throw new RangeError('A loop ran for over a second, and was stopped.');
    return true;
  };
}
