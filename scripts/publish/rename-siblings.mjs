import ts from 'typescript';

const MENTION = /@lamella\/(?=(tokens|base|system|material)\b)/g;

/**
 * Rewrites a built file for the single package. `relocate(specifier)` gives the path of a module that it imports.
 * Any other mention, as in a message or in code that we write for the user, gets the name that the user imports.
 */
export function renameSiblings(file, text, relocate) {
  if (!text.includes('@lamella/')) return text;
  const literals = [];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  (function visit(node) {
    if (ts.isStringLiteral(node) && node.text.startsWith('@lamella/')) literals.push(node);
    ts.forEachChild(node, visit);
  })(source);
  return literals
    .reduceRight((rest, node) => {
      const specifier = relocate(node.text) ?? node.text;
      return rest.slice(0, node.getStart(source) + 1) + specifier + rest.slice(node.end - 1);
    }, text)
    .replace(MENTION, 'lamella/');
}
