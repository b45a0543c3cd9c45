import { memberOf, nameOf, parentsIn, spanOf, type File, type Node } from './syntax';
import { usedNames } from './usedNames';

export interface Reference {
  /** A `computed` string is part of a specifier that is built at run time; a `mention` is any other string. */
  kind: 'specifier' | 'computed' | 'mention';
  value: string;
  /** The span between the quotes. */
  start: number;
  end: number;
  names: string[];
}

export const SCOPES = /^@(mui|material-ui|lamella)\//;

const LOADING = /^(import|require|module\.require|(jest|vi|vitest)\.(require|import)(Actual|Mock))$/;
const NAMING =
  /^(require\.resolve(Weak)?|import\.meta\.resolve|(jest|vi|vitest)\.(mock|unmock|doMock|doUnmock|dontMock|setMock|deepUnmock|createMockFromModule|genMockFromModule|unstable_(un)?mockModule))$/;
const IN_COMMENT = {
  CommentBlock: /(?<=['"])@[\w./-]+(?=['"])(?<=(?:@\w+\s*\{[^@]*\bimport\(\s*|@import\s[^@]*\bfrom\s*)['"][^'"]+)/g,
  CommentLine: /(?<=^\/\/\/\s*<reference\s+types\s*=\s*['"])[^'"]+/g,
};

/** The dotted name of what is called. Jest's calls return `jest`, so that they can be chained. */
function calleeName(node: Node): string {
  if (node.type === 'Import') return 'import';
  if (node.type === 'MetaProperty') return 'import.meta';
  if (node.type === 'CallExpression') return calleeName(node.callee).startsWith('jest.') ? 'jest' : '';
  const member = memberOf(node);
  return member ? `${calleeName(member[0])}.${member[1]}` : (nameOf(node) ?? '');
}

/** Where a node names a module, and whether it also loads it. */
function specifierOf(node: Node): [specifier: Node | null | undefined, loads: boolean] | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
      return [node.source, true];
    case 'TSImportEqualsDeclaration':
      return node.moduleReference.type === 'TSExternalModuleReference'
        ? [node.moduleReference.expression, true]
        : undefined;
    case 'TSImportType':
      return [node.argument, true];
    case 'TSModuleDeclaration':
    case 'DeclareModule':
      return node.id.type === 'StringLiteral' ? [node.id, false] : undefined;
    case 'CallExpression':
    case 'OptionalCallExpression': {
      const callee = calleeName(node.callee);
      return LOADING.test(callee) || NAMING.test(callee) ? [node.arguments[0], LOADING.test(callee)] : undefined;
    }
  }
}

function withoutCasts(node: Node): Node {
  return node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression' ? withoutCasts(node.expression) : node;
}

function textOf(node: Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value;
  return node.type === 'TemplateLiteral' ? node.quasis.map(({ value }) => value.cooked).join('${…}') : undefined;
}

const isConstant = (node: Node) =>
  node.type === 'StringLiteral' || (node.type === 'TemplateLiteral' && node.expressions.length === 0);

/** `'@mui/material': '@lamella/material'` is the alias that we ask for. */
const isAliasKey = (node: Node, parent: Node) =>
  parent.type === 'ObjectProperty' && parent.key === node && !!textOf(parent.value)?.includes('lamella');

/** Every string in a file that names a package of either side, in order. */
export function findReferences(tree: File, text: string): Reference[] {
  const parents = parentsIn(tree.program);
  const specifiers = new Map<Node, Node | undefined>();
  let computes = false;
  for (const node of parents.keys()) {
    const [argument, loads] = specifierOf(node) ?? [];
    if (!argument) continue;
    const specifier = withoutCasts(argument);
    if (isConstant(specifier)) specifiers.set(specifier, loads ? node : undefined);
    // `vi.mock(import('x'))` is not computed, and a relative path cannot be one of ours.
    else if (!specifierOf(specifier) && !textOf(specifier)?.startsWith('.')) computes = true;
  }

  const references: Reference[] = [];
  for (const [node, parent] of parents) {
    const value = textOf(node);
    if (!value || !SCOPES.test(value) || isAliasKey(node, parent)) continue;
    const { start, end } = spanOf(node);
    const loader = specifiers.get(node);
    // Any string may reach a computed specifier through a variable.
    const kind = specifiers.has(node) ? 'specifier' : computes ? 'computed' : 'mention';
    references.push({ kind, value, start: start + 1, end: end - 1, names: loader ? usedNames(loader, parents) : [] });
  }

  for (const comment of tree.comments ?? []) {
    const span = spanOf(comment);
    for (const { 0: value, index } of text.slice(span.start, span.end).matchAll(IN_COMMENT[comment.type])) {
      const start = span.start + index;
      if (SCOPES.test(value))
        references.push({ kind: 'specifier', value, start, end: start + value.length, names: [] });
    }
  }
  return references.sort((a, b) => a.start - b.start);
}
