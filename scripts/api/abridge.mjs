// Shorthands that keep the report small. They lose nothing: the parser undoes each.

/** Unions that React's types put on most components, as their alternatives. */
export const REACT_UNIONS = {
  ElementType: () => ['(props: any) => Promise<ReactNode> | ReactNode', 'ComponentClass<any, any>', 'TagName'],
  Ref: (to) => [`(instance: ${to} | null) => (() => void | {}) | void`, `RefObject<${to} | null>`, 'null'],
};

/** Puts those names in place of their alternatives, in a set of alternatives. */
export function nameReactUnions(parts) {
  const target = [...parts].map((part) => /^RefObject<(\w+(?:<>)?) \| null>$/.exec(part)?.[1]).find(Boolean);
  for (const [name, alternatives] of [
    ['ElementType', REACT_UNIONS.ElementType()],
    [`Ref<${target}>`, REACT_UNIONS.Ref(target)],
  ]) {
    if (!alternatives.every((part) => parts.has(part))) continue;
    alternatives.forEach((part) => parts.delete(part));
    parts.add(name);
  }
}

/** How an object could be written on top of a base, and how many lines that would save. */
function fit(left, all, base, asOptional) {
  const matches = (own, other) => own?.type === other.type && own.optional === (asOptional || other.optional);
  const taken = base.members.filter((other) => matches(left.get(other.name), other));
  if (taken.length < 4) return { gain: 0 };
  // A member that differs is written again after the base, unless an earlier base has supplied it.
  const lacks = base.members.filter((other) => !left.has(other.name) && !matches(all.get(other.name), other));
  return {
    name: base.name,
    asOptional,
    taken,
    lacks: lacks.map(({ name }) => name),
    gain: taken.length - lacks.length,
  };
}

/** Splits an object's members into bases among the `printed` objects, tables of one type, and the rest. */
export function abridge(members, printed) {
  const all = new Map(members.map((member) => [member.name, member]));
  const left = new Map(all);
  const bases = [];
  while (left.size >= 4) {
    const fits = printed.flatMap((base) => [false, true].map((asOptional) => fit(left, all, base, asOptional)));
    const best = fits.reduce((one, other) => (other.gain > one.gain ? other : one), { gain: 3 });
    if (!best.taken) break;
    best.taken.forEach(({ name }) => left.delete(name));
    bases.push(best);
  }

  const tables = [];
  for (const { type, optional } of left.values()) {
    const keys = [...left.values()]
      .filter((one) => one.type === type && one.optional === optional)
      .map(({ name }) => name);
    if (keys.length < 4 || (keys.length < 12 && keys.length < left.size)) continue;
    keys.forEach((key) => left.delete(key));
    tables.push({ keys, optional, type });
  }
  return { bases, tables, rest: [...left.values()] };
}
