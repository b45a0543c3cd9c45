// Writes shapes in TypeScript's syntax, each long one once.
import { createHash } from 'node:crypto';
import { abridge, nameReactUnions } from './abridge.mjs';
import { createShapes } from './shapes.mjs';

const HEADER = '// The public API, written by `npm run api`. docs/releasing.md says how to read it.\n';
const LINE = 100;
const quote = (text) => JSON.stringify(text);
const keyOf = (name) => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name));
const keysOf = (names) => names.map(quote).join(' | ');

function block(lines) {
  const flat = `{ ${lines.join('; ')} }`;
  if (lines.length === 0) return '{}';
  return flat.length <= LINE && !flat.includes('\n')
    ? flat
    : `{\n${lines.map((line) => `${line};`.replace(/^/gm, '  ')).join('\n')}\n}`;
}

const innerShapes = ({ members = [], indexes = [], calls = [], args = [] }) =>
  [...members, ...indexes, ...args, ...calls.flatMap(({ parameters, result }) => [...parameters, result])].map(
    (part) => part.shape ?? part,
  );

function createPrinter(items) {
  const names = new Map();
  for (const { name, typeShape } of items) {
    const isWorthAName = typeShape?.kind === 'object' || (typeShape?.kind === 'union' && typeShape.members.length > 3);
    if (isWorthAName && !names.has(typeShape)) names.set(typeShape, name);
  }

  const uses = new Map();
  const pending = items.flatMap(({ typeShape, valueShape }) => [typeShape, valueShape]).filter(Boolean);
  for (const shape of pending) {
    uses.set(shape, (uses.get(shape) ?? 0) + 1);
    if (uses.get(shape) === 1) pending.push(...innerShapes(shape));
  }

  const texts = new Map();
  const open = new Set();
  const recursive = new Set();
  /** The unnamed shapes that got a name, as `name: text`. */
  const shared = new Map();
  const sharedByText = new Map();
  /** The members of the named objects that have been printed, which later ones may extend. */
  const printedObjects = [];
  const candidates = new Map();
  let context;

  function sharedName(shape, seed) {
    const hint = /^[A-Za-z]\w*$/.test(shape.hint ?? '') ? shape.hint : 'Shape';
    let name = `_${hint}_${createHash('sha1').update(seed).digest('hex').slice(0, 4)}`;
    while (shared.has(name)) name += '_';
    shared.set(name, undefined);
    return name;
  }

  function share(name, text) {
    sharedByText.set(text, name);
    shared.set(name, { text, owner: context.owner });
  }

  function refer(shape) {
    if (names.has(shape)) return names.get(shape);
    if (open.has(shape) && !texts.has(shape)) {
      recursive.add(shape);
      texts.set(shape, sharedName(shape, context.name));
    }
    if (texts.has(shape)) return texts.get(shape);
    open.add(shape);
    const text = spell(shape);
    open.delete(shape);
    if (!recursive.has(shape)) {
      const isShared =
        text.length > LINE && (uses.get(shape) > 1 || text.split('\n').length > 6) && !sharedByText.has(text);
      texts.set(shape, isShared ? sharedName(shape, text) : (sharedByText.get(text) ?? text));
      if (!isShared) return texts.get(shape);
    }
    share(texts.get(shape), text);
    offerAsBase(shape, texts.get(shape));
    return texts.get(shape);
  }

  const operand = (text) => (/^\(.*\) => /s.test(text) ? `(${text})` : text);

  function spellUnion(members) {
    const parts = new Set(members.map(refer));
    if (parts.has('true') && parts.has('false')) parts.add('boolean');
    if (parts.has('boolean')) ['true', 'false'].forEach((part) => parts.delete(part));
    nameReactUnions(parts);
    return parts.size === 1 ? [...parts][0] : [...parts].map(operand).sort().join(' | ');
  }

  /** A `?` says that `undefined` is allowed. */
  function spellSlot({ optional, shape }) {
    const defined = shape.kind === 'union' && shape.members.filter(({ text }) => text !== 'undefined');
    if (!optional || !defined || names.has(shape)) return refer(shape);
    shape.defined ??= { ...shape, members: defined };
    uses.set(shape.defined, uses.get(shape));
    return refer(shape.defined);
  }

  function spellCall({ parameters, result }, arrow) {
    const list = parameters.map(
      (one) => `${one.rest ? '...' : ''}${one.name}${one.optional ? '?' : ''}: ${spellSlot(one)}`,
    );
    return `(${list.join(', ')})${arrow} ${refer(result)}`;
  }

  /** A long list of keys is written once. */
  function referToKeys(keys) {
    const text = keysOf(keys);
    if (text.length > 3 * LINE && !sharedByText.has(text)) share(sharedName({ hint: 'keys' }, text), text);
    return sharedByText.get(text) ?? text;
  }

  const membersOf = (shape) =>
    shape.members.map((one) => ({ name: one.name, optional: one.optional, type: spellSlot(one) }));

  function spellObject(shape) {
    const foreign = shape.bases.map(
      ({ name, lacks }) => `Foreign<${[quote(name), ...(lacks.length > 0 ? [referToKeys(lacks)] : [])].join(', ')}>`,
    );
    const members = membersOf(shape);
    const { bases, tables, rest } = abridge(members, printedObjects);
    if (members.length >= 4) candidates.set(shape, members);
    const lines = [
      ...shape.calls.map((call) => spellCall(call, ':')),
      ...shape.indexes.map((index) => `[key: ${index.key}]: ${refer(index.shape)}`),
      ...rest.map(({ name, optional, type }) => `${keyOf(name)}${optional ? '?' : ''}: ${type}`),
    ];
    const parts = [
      ...foreign,
      ...bases.map(
        ({ name, asOptional, lacks }) =>
          `${asOptional ? 'OptionalOf' : 'MembersOf'}<${[name, ...(lacks.length > 0 ? [keysOf(lacks)] : [])].join(', ')}>`,
      ),
      ...tables.map(({ keys, optional, type }) => `${optional ? 'Some' : 'All'}<${referToKeys(keys)}, ${type}>`),
    ];
    return [...parts, ...(lines.length > 0 || parts.length === 0 ? [block(lines)] : [])].join(' & ');
  }

  function offerAsBase(shape, name) {
    if (candidates.has(shape)) printedObjects.push({ name, members: candidates.get(shape) });
  }

  function spell(shape) {
    if (shape.kind === 'atom') return shape.text;
    if (shape.kind === 'union') return spellUnion(shape.members);
    if (shape.kind === 'all') return [...shape.members.map(refer).map(operand), 'Unlisted'].join(' & ');
    if (shape.kind === 'generic') return `${shape.name}<${shape.args.map(refer).join(', ')}>`;
    const isFunction =
      shape.calls.length === 1 && shape.bases.length + shape.members.length + shape.indexes.length === 0;
    if (isFunction) return spellCall(shape.calls[0], ' =>');
    return spellObject(shape);
  }

  function declare(item) {
    context = item;
    const { name, typeShape, valueShape, isInterface, parameters } = item;
    const list = parameters.map(({ optional }, index) => `T${index + 1}${optional ? ' = _' : ''}`);
    const head = name + (list.length > 0 ? `<${list.join(', ')}>` : '');
    const lines = valueShape ? [`const ${name}: ${refer(valueShape)};`] : [];
    if (typeShape) {
      const isOwn = names.get(typeShape) === name;
      const text = isOwn ? spell(typeShape) : refer(typeShape);
      if (isOwn) offerAsBase(typeShape, name);
      if (isOwn && typeShape.kind === 'union' && !sharedByText.has(text)) sharedByText.set(text, name);
      lines.push(`type ${head} = ${isInterface ? `Interface<${text}>` : text};`);
    }
    return lines;
  }

  return { declare, shared };
}

/** A path that has all the named exports of a path below it says so, and does not repeat them. */
function printPath(specifier, paths) {
  const left = new Map(paths.get(specifier));
  const lines = [];
  for (const [other, exported] of paths) {
    const named = [...exported].filter(([name]) => name !== 'default');
    const isIncluded = ([name, { item, isValue }]) =>
      left.get(name)?.item === item && left.get(name).isValue === isValue;
    if (!other.startsWith(`${specifier}/`) || named.length < 2 || !named.every(isIncluded)) continue;
    named.forEach(([name]) => left.delete(name));
    lines.push(`export * from ${quote(other)}`);
  }
  const list = [...left].map(
    ([name, { item, isValue }]) => `${isValue ? '' : 'type '}${item.name}${item.name === name ? '' : ` as ${name}`}`,
  );
  const wrapped = list
    .join(',\0')
    .replace(/(.{1,110})(\0|$)/g, '  $1\n')
    .replaceAll('\0', ' ');
  lines.push(list.join(', ').length < LINE ? `export { ${list.join(', ')} }` : `export {\n${wrapped}}`);
  return `module ${quote(specifier)} ${block(lines)}`;
}

/** The report of each package, by its short name, and the properties of the foreign interfaces that it names. */
export function printReport({ program, items, paths }) {
  const { shapeOf, finish, foreign } = createShapes(program);
  for (const item of items) {
    item.typeShape = item.type && shapeOf(item.type);
    item.valueShape = item.value && shapeOf(item.value);
  }
  finish();

  // Small types first, so that large ones can be written as their extensions.
  const { declare, shared } = createPrinter(items);
  const sizeOf = ({ typeShape, valueShape }) =>
    valueShape ? Infinity : typeShape?.kind === 'object' ? typeShape.members.length : 0;
  const declared = new Map(items.toSorted((a, b) => sizeOf(a) - sizeOf(b) || 0).map((item) => [item, declare(item)]));

  const texts = {};
  for (const owner of new Set([...paths.keys()].map((specifier) => specifier.split('/')[1]))) {
    const sections = [
      [...paths.keys()].filter((path) => path.split('/')[1] === owner).map((path) => printPath(path, paths)),
      items
        .filter((item) => item.owner === owner)
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .flatMap((item) => declared.get(item)),
      [...shared]
        .filter(([, entry]) => entry.owner === owner)
        .map(([name, { text }]) => `type ${name} = ${text};`)
        .sort(),
    ];
    texts[owner] = `${HEADER}\n${sections
      .map((lines) => lines.join('\n'))
      .join('\n\n')
      .trimEnd()}\n`;
  }
  return { texts, foreign };
}
