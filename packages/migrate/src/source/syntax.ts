import { parse, type ParserPlugin } from '@babel/parser';

export type File = ReturnType<typeof parse>;
type Statement = File['program']['body'][number];
type Item<Field> = unknown extends Field ? never : Field extends (infer Element)[] ? Item<Element> : Field;
type Fields<Parent> = { [Key in keyof Parent]-?: Key extends `${string}Comments` ? never : Item<Parent[Key]> };
type ChildOf<Parent> = Parent extends unknown ? Extract<Fields<Parent>[keyof Parent], { type: string }> : never;
type WithChildren<Parent> = Parent | ChildOf<Parent>;
/** The parser does not export its node types, so they are gathered from the tree. */
export type Node = File['program'] | WithChildren<WithChildren<WithChildren<Statement>>>;

const COMMON: ParserPlugin[] = ['decoratorAutoAccessors', 'deprecatedImportAssert', 'exportDefaultFrom'];
/** Babel sees these in valid TypeScript, where a type and a value may share a name. */
const HARMLESS = new Set(['VarRedeclaration', 'DuplicateExport']);

function dialectsOf(file: string): ParserPlugin[][] {
  if (file.endsWith('.tsx')) return [['typescript', 'jsx']];
  if (/\.[cm]?ts$/.test(file)) return [[['typescript', { dts: /\.d\.[cm]?ts$/.test(file) }]]];
  return [['jsx'], ['jsx', 'flow']];
}

/** Parses in each dialect that the extension allows, and throws the first one's error if none fits. */
export function parseSource(text: string, file: string): File {
  let firstError: unknown;
  for (const dialect of dialectsOf(file)) {
    for (const decorators of ['decorators-legacy', 'decorators'] as const) {
      try {
        const tree = parse(text, {
          sourceType: 'unambiguous',
          plugins: [...dialect, decorators, ...COMMON],
          allowReturnOutsideFunction: true,
          allowUndeclaredExports: true,
          attachComment: false,
          errorRecovery: true,
        });
        const error = tree.errors?.find(({ reasonCode }) => !HARMLESS.has(reasonCode));
        if (!error) return tree;
        firstError ??= error;
      } catch (error) {
        firstError ??= error;
      }
    }
  }
  throw firstError;
}

export const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

/** Every node under `root`, each with its parent. */
export function parentsIn(root: Node): Map<Node, Node> {
  const parents = new Map<Node, Node>([[root, root]]);
  // A map's iterator reaches entries that are added meanwhile, so deep code needs no deep stack.
  for (const node of parents.keys()) {
    for (const child of Object.values(node).flat()) if (isNode(child)) parents.set(child, node);
  }
  return parents;
}

export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') return node.name;
  return node?.type === 'StringLiteral' ? node.value : undefined;
}

/** The owner and name in `a.b`, `a['b']`, `<a.b>` and the type `a.b`. */
export function memberOf(node: Node): [owner: Node, name: string | undefined] | undefined {
  if (node.type === 'TSQualifiedName') return [node.left, node.right.name];
  if (node.type === 'JSXMemberExpression') return [node.object, node.property.name];
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined;
  return [node.object, node.computed && node.property.type !== 'StringLiteral' ? undefined : nameOf(node.property)];
}

export const spanOf = (node: Pick<Node, 'start' | 'end'>): { start: number; end: number } => ({
  start: node.start ?? 0,
  end: node.end ?? 0,
});
