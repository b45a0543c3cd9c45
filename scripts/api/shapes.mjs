// Reduces the compiler's types to shapes: what a user can write, with no trace of how the type was put together.
import ts from 'typescript';

/** How far unnamed types are followed below an export. */
const DEPTH = 3;
/** Other packages' vast unions, each known by a member that only it has. */
const VAST_UNIONS = { 'revert-layer': 'CssValue', SerializedStyles: 'Interpolation' };
const { TypeFlags, SymbolFlags } = ts;

const atom = (text) => ({ kind: 'atom', text });
const UNLISTED = atom('Unlisted');
const regular = (type) => type.regularType ?? type;
// The compiler numbers symbol keys and private names afresh in each run.
const hasPlainName = ({ name }) => !/^__[@#]/.test(name);
const byName = (a, b) => (a.name < b.name ? -1 : 1);

/** React's wide unions, which the compiler dissolves in a union with anything else. */
function reactUnionsIn(program) {
  const checker = program.getTypeChecker();
  const file = program.getSourceFiles().find(({ fileName }) => fileName.endsWith('/@types/react/index.d.ts'));
  const namespace = file?.statements.find((node) => ts.isModuleDeclaration(node) && node.name.text === 'React');
  if (!namespace) return [];
  const { exports } = checker.getSymbolAtLocation(namespace.name);
  const tags = checker.getPropertiesOfType(
    checker.getDeclaredTypeOfSymbol(exports.get('JSX').exports.get('IntrinsicElements')),
  );
  return [
    { name: 'ReactNode', parts: checker.getDeclaredTypeOfSymbol(exports.get('ReactNode')).types.map(regular) },
    { name: 'TagName', parts: tags.map((tag) => checker.getStringLiteralType(tag.name)) },
  ];
}

/**
 * `shapeOf(type)` gives a shape that `finish()` fills in, so that types may refer to each other.
 * `foreign` holds the other packages' interfaces that objects inherit from, such as `HTMLAttributes`.
 */
export function createShapes(program) {
  const checker = program.getTypeChecker();
  const isForeign = (node) => node.getSourceFile().fileName.includes('/node_modules/');
  const isForeignSymbol = (symbol) => symbol?.declarations?.length > 0 && symbol.declarations.every(isForeign);
  const shapes = new Map();
  const foreign = new Map();
  const queue = [];

  const wideUnions = reactUnionsIn(program);

  /** The hint helps to name a shape that has no public name. */
  function shapeOf(type, depth = 0, hint = undefined) {
    if (!shapes.has(type)) {
      shapes.set(type, { hint });
      queue.push([type, depth]);
    }
    return shapes.get(type);
  }

  function union(type, beside) {
    const vast = type.types
      .map((part) => part.value ?? part.symbol?.name)
      .find((key) => Object.hasOwn(VAST_UNIONS, key));
    if (vast) return atom(VAST_UNIONS[vast]);
    const parts = new Set(type.types.map(regular));
    const found = wideUnions.filter((wide) => wide.parts.every((part) => parts.has(part)));
    for (const wide of found) wide.parts.forEach((part) => parts.delete(part));
    return {
      kind: 'union',
      members: [...found.map(({ name }) => atom(name)), ...[...parts].map((part) => beside(part))],
    };
  }

  function signature(declared, below) {
    const parameters = declared.parameters.map((symbol) => {
      const node = symbol.valueDeclaration;
      const isDeclared = node && ts.isParameter(node);
      return {
        name: symbol.name.replace(/^__\d+$/, 'options'),
        rest: Boolean(isDeclared && node.dotDotDotToken),
        optional: Boolean(isDeclared && checker.isOptionalParameter(node)),
        shape: below(checker.getTypeOfSymbol(symbol)),
      };
    });
    return { parameters, result: below(declared.getReturnType()) };
  }

  /** The foreign interfaces of which an object has most properties, each with those that it lacks. */
  function inherited(properties) {
    const present = new Set(properties.map(({ name }) => name));
    const parents = new Set(properties.filter(isForeignSymbol).map(({ declarations }) => declarations[0].parent));
    const candidates = [...parents].filter(ts.isInterfaceDeclaration).map((node) => ({
      name: node.name.text,
      all: checker.getPropertiesOfType(checker.getTypeAtLocation(node)).filter(hasPlainName),
    }));
    const bases = [];
    const covered = new Set();
    for (const { name, all } of candidates.sort((a, b) => b.all.length - a.all.length || byName(a, b))) {
      const lacks = all.filter((property) => !present.has(property.name)).map((property) => property.name);
      const adds = all.filter((property) => present.has(property.name) && !covered.has(property.name));
      if (adds.length < 4 || lacks.length * 2 > all.length) continue;
      all.forEach((property) => covered.add(property.name));
      if (!foreign.has(name)) foreign.set(name, new Set(all.map((property) => property.name)));
      bases.push({ name, lacks: lacks.sort() });
    }
    return { bases, covered };
  }

  function object(type, below, all) {
    const properties = all.filter(hasPlainName);
    const { bases, covered } = inherited(properties);
    const members = properties
      .filter((property) => !((covered.has(property.name) || property.name === 'key') && isForeignSymbol(property)))
      .sort(byName)
      .map((property) => ({
        name: property.name,
        optional: Boolean(property.flags & SymbolFlags.Optional),
        shape: below(checker.getTypeOfSymbol(property), property.name),
      }));
    const indexes = checker.getIndexInfosOfType(type).map((info) => ({
      key: checker.typeToString(info.keyType),
      shape: below(info.type),
    }));
    const calls = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    return { kind: 'object', bases, members, indexes, calls: calls.map((call) => signature(call, below)) };
  }

  function describe(type, depth) {
    const { hint } = shapes.get(type);
    const beside = (inner) => shapeOf(inner, depth, hint);
    const below = (inner, name) => shapeOf(inner, depth + 1, name ?? hint);
    if (type.isUnion()) return union(type, beside);
    if (type.isTypeParameter()) {
      const constraint = checker.getBaseConstraintOfType(type);
      return constraint ? { kind: 'union', members: [beside(constraint)] } : atom('unknown');
    }
    if (type.flags & TypeFlags.UniqueESSymbol) return atom('symbol');
    if (type.flags & TypeFlags.TemplateLiteral)
      return atom(checker.typeToString(type).replace(/\$\{[^}]*\}/g, '${string}'));
    if (type.flags & TypeFlags.Instantiable) return UNLISTED;
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return atom(checker.typeToString(type));

    if (type.isIntersection()) {
      const primitive = type.types.find((part) => part.flags & (TypeFlags.String | TypeFlags.Number));
      if (primitive) return atom(checker.typeToString(primitive));
      // What depends on a type parameter cannot be listed, and would drag in the props of every element.
      const settled = type.types.filter((part) => !(part.flags & TypeFlags.Instantiable));
      if (settled.length < type.types.length) return { kind: 'all', members: settled.map(beside) };
    }
    const typeArguments = () =>
      type.target ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0) : [];
    if (depth > DEPTH + 2) return UNLISTED;
    if (checker.isTupleType(type))
      return { kind: 'generic', name: 'Tuple', args: typeArguments().map((argument) => below(argument)) };

    // A function type or a component's type is spelt out, whoever declared it.
    const isCallable = type.getCallSignatures().length > 0;
    if (
      isForeignSymbol(type.symbol) &&
      type.symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class) &&
      !isCallable
    ) {
      return { kind: 'generic', name: type.symbol.name, args: typeArguments().map((argument) => below(argument)) };
    }
    if (depth > DEPTH) return UNLISTED;
    return object(type, below, isCallable && isForeignSymbol(type.symbol) ? [] : checker.getPropertiesOfType(type));
  }

  function finish() {
    // Breadth first, so that a type is followed as far as its shallowest use allows.
    for (let depth = 0; queue.length > 0; depth += 1) {
      for (let index = 0; index < queue.length; index += 1) {
        const [type, at] = queue[index];
        if (at === depth) Object.assign(shapes.get(type), describe(type, depth));
      }
      queue.splice(0, queue.length, ...queue.filter(([, at]) => at > depth));
    }
  }

  return { shapeOf, finish, foreign };
}
