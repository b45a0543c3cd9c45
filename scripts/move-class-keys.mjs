// Only a class table reads a recipe's `values` and `extraClasses`, but a bundler keeps or drops an object whole.
// Moved into the call that makes the table, they reach only the apps that import it.
import ts from 'typescript';

const TABLE_KEYS = ['values', 'extraClasses'];

const isCallOf = (node, name) => ts.isCallExpression(node) && node.expression.getText() === name;

function findAll(node, test) {
  const found = test(node) ? [node] : [];
  node.forEachChild((child) => void found.push(...findAll(child, test)));
  return found;
}

const isRecipe = (node) =>
  ts.isVariableDeclaration(node) &&
  node.initializer?.arguments?.[1]?.properties &&
  isCallOf(node.initializer.expression, 'defineRecipe');

/** An ES module's code, in which each `classesOf(recipe)` holds the keys that it alone needs of a recipe beside it. */
export function moveClassKeys(code) {
  if (!code.includes('classesOf(')) return code;
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const tabled = findAll(file, (node) => isCallOf(node, 'classesOf')).map((call) => call.arguments[0]);

  const edits = findAll(file, isRecipe).flatMap(({ name, initializer }) => {
    const { properties } = initializer.arguments[1];
    const moved = properties.filter((property) => TABLE_KEYS.includes(property.name?.text));
    const uses = tabled.filter((argument) => argument.getText() === name.text);
    if (moved.length === 0 || uses.length === 0) return [];
    const withKeys = `{ ...${name.text}, ${moved.map((property) => property.getText()).join(', ')} }`;
    return [
      ...moved.map(({ pos, end }) => ({ pos, end: code[end] === ',' ? end + 1 : end, text: '' })),
      ...uses.map(({ pos, end }) => ({ pos, end, text: withKeys })),
    ];
  });
  return edits
    .sort((a, b) => b.pos - a.pos)
    .reduce((result, { pos, end, text }) => result.slice(0, pos) + text + result.slice(end), code);
}
