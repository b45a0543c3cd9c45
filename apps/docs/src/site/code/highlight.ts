import Prism from 'prismjs';
import 'prismjs/components/prism-bash.js';
import 'prismjs/components/prism-diff.js';
import 'prismjs/components/prism-json.js';
import 'prismjs/components/prism-jsx.js';
import 'prismjs/components/prism-typescript.js';
import 'prismjs/components/prism-tsx.js';

// Otherwise it would rewrite the document by itself.
Prism.manual = true;

/** The one-letter class, styled in `codeStyles`, for each kind of token that has a colour. */
const CLASSES: Record<string, string | undefined> = Object.fromEntries(
  Object.entries({
    c: 'comment',
    k: 'keyword atrule important deleted',
    s: 'string attr-value regex inserted',
    n: 'number boolean constant',
    t: 'tag class-name selector builtin',
    f: 'function',
    a: 'attr-name property',
    p: 'punctuation operator',
    x: 'script plain-text interpolation',
  }).flatMap(([name, kinds]) => kinds.split(' ').map((kind) => [kind, name])),
);

export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

function toHtml(stream: Prism.TokenStream): string {
  if (typeof stream === 'string') return escapeHtml(stream);
  if (Array.isArray(stream)) return stream.map(toHtml).join('');
  const name = CLASSES[stream.type] ?? CLASSES[String(stream.alias)];
  return name ? `<span class="${name}">${toHtml(stream.content)}</span>` : toHtml(stream.content);
}

/** Code as HTML. In a language that is not known, it is plain text. */
export function highlight(code: string, language: string): string {
  const grammar = Prism.languages[language];
  if (typeof grammar !== 'object') return escapeHtml(code);
  const parsed = { code, grammar, language, tokens: Prism.tokenize(code, grammar) };
  // The JSX grammar tells text from code in this hook.
  Prism.hooks.run('after-tokenize', parsed);
  return toHtml(parsed.tokens);
}

/** Code cut into its outermost tokens, so that a string or comment is one piece. */
export function tokensOf(code: string, language: string): Array<{ type?: string; text: string }> {
  let end = 0;
  return Prism.tokenize(code, Prism.languages[language]).map((token) => ({
    type: typeof token === 'string' ? undefined : token.type,
    text: code.slice(end, (end += token.length)),
  }));
}
