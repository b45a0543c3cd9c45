// `sideEffects: false` lets a bundler skip a whole file. Within a file that it keeps, it must still run every top-level
// call, so Button's recipe would bring Button's class table. No top-level value of ours has an effect, so all are marked.
import ts from 'typescript';

const PURE = '/* @__PURE__ */ ';

/** Whether bundlers can see that evaluating this has no effect. A property read or a spread might run a getter. */
function isInert(node) {
  if (ts.isObjectLiteralExpression(node)) return node.properties.every(isInert);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isInert);
  if (node.name && ts.isComputedPropertyName(node.name)) return false;
  if (ts.isPropertyAssignment(node)) return isInert(node.initializer);
  if (ts.isPrefixUnaryExpression(node)) return ts.isNumericLiteral(node.operand);
  return (
    ts.isToken(node) || ts.isFunctionLike(node) || ts.isShorthandPropertyAssignment(node) || ts.isVoidExpression(node)
  );
}

function marked(value) {
  const text = value.getText();
  const isCall = ts.isCallExpression(value) || ts.isNewExpression(value);
  const isPlainCall = isCall && [value.expression, ...(value.arguments ?? [])].every(isInert);
  return isPlainCall ? PURE + text : `${PURE}(() => (${text}))()`;
}

/** An ES module's code, with each top-level variable marked so that a bundler can drop it when nothing uses it. */
export function markPure(code) {
  const values = ts
    .createSourceFile('module.js', code, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.map(({ initializer }) => initializer))
    .filter((value) => value && !isInert(value));
  return values.reduceRight(
    (text, value) => `${text.slice(0, value.pos)} ${marked(value)}${text.slice(value.end)}`,
    code,
  );
}
