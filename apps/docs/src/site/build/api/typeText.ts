import ts from 'typescript';

const { TypeFlags, TypeFormatFlags } = ts;
const SIMPLE = TypeFlags.Literal | TypeFlags.String | TypeFlags.Number | TypeFlags.Null | TypeFlags.Undefined;
const LONGEST_UNION = 20;

const FORMAT = TypeFormatFlags.UseSingleQuotesForStringLiteralType | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const tidy = (text: string): string =>
  text
    .replace(/\/\*[^]*?\*\/|\/\/ .*/g, '')
    .replace(/\s+/g, ' ')
    .replace(/,? \)/g, ')')
    .replace(/([(<]) /g, '$1')
    .replaceAll(' >', '>')
    .replaceAll('; }', ' }')
    .replace(/^\| /, '');

/** A type of literals and primitives, spelt out, since its name would tell a reader nothing. */
function spelt(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const parts = (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & TypeFlags.Undefined));
  // `string & {}` lets a union keep its suggestions.
  const plain = parts.map((part) => (part.isIntersection() && part.types[0].flags & SIMPLE ? part.types[0] : part));
  if (plain.length === 0 || plain.length > LONGEST_UNION || !plain.every(({ flags }) => flags & SIMPLE))
    return undefined;
  const names = new Set(plain.map((part) => checker.typeToString(part, undefined, FORMAT)));
  return [...names].join(' | ').replace('false | true', 'boolean');
}

function writtenType(declaration: ts.Declaration | undefined): ts.Node | undefined {
  if (!declaration || ts.isMethodSignature(declaration)) return declaration;
  return ts.isPropertySignature(declaration) || ts.isParameter(declaration) ? declaration.type : undefined;
}

/** The declared type, or the method, that `Props['name']` refers to. */
function indexed({ objectType, indexType }: ts.IndexedAccessTypeNode, checker: ts.TypeChecker): ts.Node | undefined {
  const key = checker.getTypeFromTypeNode(indexType);
  const property = key.isStringLiteral() ? checker.getTypeFromTypeNode(objectType).getProperty(key.value) : undefined;
  return writtenType(property?.valueDeclaration);
}

function print(node: ts.Node, checker: ts.TypeChecker): string {
  if (ts.isUnionTypeNode(node)) {
    const parts = node.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
    const [only] = parts;
    if (parts.length === 1 && ts.isPropertySignature(node.parent))
      return print(ts.isParenthesizedTypeNode(only) ? only.type : only, checker);
    return (ts.isPropertySignature(node.parent) ? parts : node.types).map((part) => print(part, checker)).join(' | ');
  }
  if (ts.isTypeReferenceNode(node)) {
    const name = node.typeName.getText();
    if (name === 'PropGetter') return '(props?) => props';
    if (name === 'NoInfer' || name === 'OverridableStringUnion') return print(node.typeArguments![0], checker);
  }
  if (ts.isMethodSignature(node)) {
    const parameters = node.parameters.map((parameter) => print(parameter, checker));
    return `(${parameters.join(', ')}) => ${print(node.type!, checker)}`;
  }
  if (ts.isTypeReferenceNode(node) || ts.isIndexedAccessTypeNode(node)) {
    const literals = spelt(checker.getTypeFromTypeNode(node), checker);
    if (literals) return ts.isArrayTypeNode(node.parent) && literals.includes('|') ? `(${literals})` : literals;
    const declared = ts.isIndexedAccessTypeNode(node) && indexed(node, checker);
    if (declared) return print(declared, checker);
  }
  let text = '';
  let position = node.getStart();
  const source = node.getSourceFile().text;
  node.forEachChild((child) => {
    text += source.slice(position, child.getStart()) + print(child, checker);
    position = child.end;
  });
  return text + source.slice(position, node.end);
}

/** A type as its author wrote it, with aliases of literals spelt out. */
export const nodeText = (node: ts.Node, checker: ts.TypeChecker): string => tidy(print(node, checker));

/** A type that has no declaration to read. */
export const typeText = (type: ts.Type, checker: ts.TypeChecker): string =>
  spelt(type, checker) ?? checker.typeToString(type, undefined, FORMAT).replace(/ \| undefined$/, '');

/** The type of a property or parameter. */
export function symbolText(
  symbol: ts.Symbol,
  declaration: ts.Declaration | undefined,
  checker: ts.TypeChecker,
): string {
  const type = checker.getTypeOfSymbol(symbol);
  const written = writtenType(declaration);
  const text = written ? nodeText(written, checker) : typeText(type, checker);
  // A literal union is kept in its author's order. A type parameter, or a member of a union of shapes, needs the checker.
  const literals = spelt(type, checker);
  return literals && literals.length !== text.length ? literals : text;
}
