import { readFileSync } from 'node:fs';
import { isNode, nameOf, parseSource, type Node } from '../source/syntax';

type Resolve = (specifier: string, from: string) => string;

function declaredNames(node: Node): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => declaredNames(id));
  if (node.type === 'ObjectPattern') {
    return node.properties.flatMap((part) => declaredNames(part.type === 'RestElement' ? part.argument : part.value));
  }
  const name = nameOf('id' in node && isNode(node.id) ? node.id : node);
  return name ? [name] : [];
}

/** Returns a function that lists the values and types that a file exports, through `export *`. */
export function createExportReader(resolve: Resolve): (file: string) => string[] {
  const known = new Map<string, string[]>();

  function namesIn(statement: Node, file: string): string[] {
    if (statement.type === 'ExportDefaultDeclaration') return ['default'];
    if (statement.type === 'ExportAllDeclaration') {
      return read(resolve(statement.source.value, file)).filter((name) => name !== 'default');
    }
    if (statement.type !== 'ExportNamedDeclaration') return [];
    if (statement.declaration) return declaredNames(statement.declaration);
    return statement.specifiers.flatMap(({ exported }) => nameOf(exported) ?? []);
  }

  function read(file: string): string[] {
    if (!known.has(file)) {
      known.set(file, []);
      const { body } = parseSource(readFileSync(file, 'utf8'), file).program;
      known.set(file, [...new Set(body.flatMap((statement) => namesIn(statement, file)))].sort());
    }
    return known.get(file) ?? [];
  }
  return read;
}
