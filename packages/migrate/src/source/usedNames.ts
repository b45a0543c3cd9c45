import { memberOf, nameOf, type Node } from './syntax';

const TRANSPARENT = new Set(['AwaitExpression', 'TSAsExpression', 'TSNonNullExpression', 'TSSatisfiesExpression']);
const PROMISE_OR_INTEROP = new Set(['then', 'catch', 'finally', 'default', '__esModule']);

/** The names that a file takes from the module that `loader` loads, as far as its syntax tells. */
export function usedNames(loader: Node, parents: Map<Node, Node>): string[] {
  const isExport = (name: string | undefined): name is string => !!name && !PROMISE_OR_INTEROP.has(name);

  function takenBy(binding: Node): string[] {
    if (binding.type === 'ObjectPattern') {
      return binding.properties
        .map((part) => (part.type === 'ObjectProperty' && !part.computed ? nameOf(part.key) : undefined))
        .filter(isExport);
    }
    if (binding.type !== 'Identifier') return [];
    return [...parents.keys()].filter((node) => nameOf(node) === binding.name).flatMap((node) => readFrom(node, false));
  }

  function readFrom(value: Node, followVariable: boolean): string[] {
    const parent = parents.get(value) ?? value;
    if (TRANSPARENT.has(parent.type)) return readFrom(parent, followVariable);
    if (parent.type === 'VariableDeclarator' && parent.init === value) {
      return followVariable || parent.id.type === 'ObjectPattern' ? takenBy(parent.id) : [];
    }
    const [owner, name] = memberOf(parent) ?? [];
    return owner === value && isExport(name) ? [name] : [];
  }

  switch (loader.type) {
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
      return loader.specifiers.flatMap((part) => {
        if (part.type === 'ImportNamespaceSpecifier') return takenBy(part.local);
        if (part.type === 'ImportSpecifier') return nameOf(part.imported) ?? [];
        if (part.type === 'ExportSpecifier') return nameOf(part.local) ?? [];
        return part.type === 'ExportNamespaceSpecifier' ? [] : 'default';
      });
    case 'TSImportEqualsDeclaration':
      return takenBy(loader.id);
    case 'TSImportType': {
      let name = loader.qualifier;
      while (name?.type === 'TSQualifiedName') name = name.left;
      return name ? [name.name] : [];
    }
    default:
      return readFrom(loader, true);
  }
}
