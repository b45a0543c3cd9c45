import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { bundle, everyExportOf, OWN_CODE, PACKAGES } from './bundle.mjs';

// `warnOnce` is public, for components that are built on the hooks.
const everything = PACKAGES.map((name) => everyExportOf(name, ['warnOnce'])).join('');

/** The longer runs of words in the arguments of a file's warnings. */
function warningsIn(file) {
  const code = readFileSync(file, 'utf8');
  const phrases = [];
  const visit = (node, inWarning) => {
    if (inWarning && (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)))
      phrases.push(...(node.text.match(/[\w ]{25,}/g) ?? []));
    const isWarning = ts.isCallExpression(node) && /^(warnOnce|useWarning)$/.test(node.expression.text);
    node.forEachChild((child) => visit(child, inWarning || isWarning));
  };
  if (/warnOnce|useWarning/.test(code)) visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest), false);
  return phrases;
}

it('leaves no development warning in a production bundle of everything', async () => {
  const development = await bundle(everything, { ...OWN_CODE, define: { 'process.env.NODE_ENV': '"development"' } });
  const phrases = development.files.flatMap(warningsIn);
  expect(phrases.filter((phrase) => development.text.includes(phrase)).length).toBeGreaterThan(10);

  const { text } = await bundle(everything, OWN_CODE);
  expect(phrases.filter((phrase) => text.includes(phrase))).toEqual([]);
  expect(text.match(/.{0,80}(console\.|process\.env).{0,80}/g)).toBeNull();
});
