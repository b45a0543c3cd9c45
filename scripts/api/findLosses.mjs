// Compares two parsed reports. A type flows 'in' where the user supplies it, and 'out' where the user receives it.
const OPPOSITE = { in: 'out', out: 'in', either: 'in' };
const WIDER = [
  [/^["`]/, 'string'],
  [/^-?\d/, 'number'],
  [/^"[a-z][a-z\d]*"$/, 'TagName'],
  [/^(["`\d-]|(string|number|true|false|null|undefined|ReactElement)$)/, 'ReactNode'],
];
const isTop = ({ text }) => text === 'any' || text === 'unknown' || text === 'Unlisted';

/** A loss is placed relative to the type in hand, until a named type claims it. */
const loss = (what) => [{ at: '', what }];
const under = (step, losses) => losses.map((one) => (one.isPlaced ? one : { ...one, at: step + one.at }));
const placed = (name, losses) => under(name, losses).map((one) => ({ ...one, isPlaced: true }));
// Types share their parts, so without a limit one loss is repeated along every path to it, and there are millions.
const MOST_FOR_A_TYPE = 20;
const distinct = (losses) =>
  [...new Map(losses.map((one) => [one.at + one.what, one])).values()].slice(0, MOST_FOR_A_TYPE);
const fewest = (options) => options.reduce((best, one) => (one.length < best.length ? one : best));

function createComparison() {
  const known = { in: new Map(), out: new Map(), either: new Map() };

  function compareSlots(old, now, flow) {
    const offered = now.alternatives();
    if (offered.some(isTop)) return [];
    return old.alternatives().flatMap((shape) => {
      if (shape.text === 'Unlisted' || shape.text === 'never' || (shape.text === 'undefined' && now.optional))
        return [];
      // To receive something more exact than `unknown` is no loss.
      if (shape.text === 'unknown' && flow === 'out') return [];
      const covers = ({ text }) => WIDER.some(([pattern, wider]) => text === wider && pattern.test(shape.text ?? ''));
      if (offered.some(covers)) return [];
      const isKin = ({ kind, text, calls }) =>
        kind === shape.kind &&
        (!shape.calls?.length || calls.length > 0) &&
        (text === shape.text || text === `Readonly${shape.text}`);
      const kin = offered.filter(isKin);
      if (kin.length > 0) return fewest(kin.map((other) => compareShapes(shape, other, flow)));
      return loss(`no longer allows ${shape.text ?? (shape.calls.length > 0 ? 'a function' : 'an object')}`);
    });
  }

  function compareShapes(old, now, flow) {
    if (old.kind === 'atom') return [];
    const results = known[flow].get(old) ?? known[flow].set(old, new Map()).get(old);
    if (!results.has(now)) {
      // A type that contains itself is taken as sound where it recurs.
      results.set(now, []);
      const losses = old.kind === 'object' ? compareObjects(old, now, flow) : compareArguments(old, now, flow);
      results.set(now, distinct(old.name ? placed(old.name, losses) : losses));
    }
    return results.get(now);
  }

  const compareArguments = (old, now, flow) =>
    old.args.flatMap((argument, index) =>
      under(`<${index}>`, now.args[index] ? compareSlots(argument, now.args[index], flow) : loss('was removed')),
    );

  function compareMembers(old, now, flow) {
    if (!now) return loss('was removed');
    if (old.inherited || now.inherited)
      return flow === 'in' && old.inherited && now.optional === false ? loss('is now required') : [];
    if (old.optional && !now.optional && flow !== 'out') return loss('is now required');
    if (!old.optional && now.optional && flow === 'out') return loss('is now optional');
    return compareSlots(old, now, flow);
  }

  function compareObjects(old, now, flow) {
    const added = [...now.members].filter(([name, member]) => !old.members.has(name) && member.optional === false);
    return [
      ...[...old.members].flatMap(([name, member]) =>
        under(`.${name}`, compareMembers(member, now.members.get(name), flow)),
      ),
      ...(flow === 'in' ? added.flatMap(([name]) => under(`.${name}`, loss('is new and required'))) : []),
      ...old.calls.flatMap((call) =>
        now.calls.length > 0
          ? fewest(now.calls.map((other) => compareCalls(call, other, flow)))
          : loss('is no longer a function'),
      ),
    ];
  }

  function compareCalls(old, now, flow) {
    // A named function type may be a callback, which gains an argument harmlessly.
    const demands =
      flow === 'out'
        ? now.parameters.filter((one, index) => !one.optional && old.parameters[index]?.optional !== false)
        : [];
    const parameterFlow = flow === 'either' ? 'either' : OPPOSITE[flow];
    return [
      ...old.parameters.flatMap((one, index) => {
        const other = now.parameters[index];
        if (now.parameters.some(({ rest }, at) => rest && at <= index && !one.rest)) return [];
        return under(`(${one.name})`, other ? compareSlots(one, other, parameterFlow) : loss('was removed'));
      }),
      ...demands.flatMap(({ name }) => under(`(${name})`, loss('is now required'))),
      ...under('()', old.result.alternatives()[0].text === 'void' ? [] : compareSlots(old.result, now.result, flow)),
    ];
  }

  return function compareExports(old, now) {
    if (!now) return loss('was removed');
    if (old.value && !now.value) return loss('is no longer a value');
    if (old.type && !now.type) return loss('is no longer a type');
    if (old.isInterface && !now.isInterface) return loss('is no longer an interface, so it cannot be augmented');
    if (now.fewestArguments > old.fewestArguments) return loss('needs more type arguments');
    if (now.mostArguments < old.mostArguments) return loss('takes fewer type arguments');
    return [
      ...(old.value ? compareSlots(old.value, now.value, 'out') : []),
      ...(old.type ? compareSlots(old.type, now.type, 'either') : []),
    ];
  };
}

/** What the old API had and the new one has removed or narrowed, as sentences. */
export function findLosses(old, now) {
  const compareExports = createComparison();
  const losses = [...old].flatMap(([specifier, exported]) => {
    if (!now.has(specifier)) return placed(specifier, loss('was removed'));
    return [...exported].flatMap(([name, item]) =>
      placed(`${specifier}: ${name}`, compareExports(item, now.get(specifier).get(name))),
    );
  });
  return [...new Set(losses.map(({ at, what }) => `${at} ${what}`))];
}
