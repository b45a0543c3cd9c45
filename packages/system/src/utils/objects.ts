export type Dictionary = Record<string, unknown>;

/** True for object literals, from any realm; false for arrays, class instances, React elements and components. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  const isLiteral = prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
  return isLiteral && !('$$typeof' in value);
}

export function isEmpty(object: object): boolean {
  for (const _key in object) return false;
  return true;
}

/** Merges plain objects at every depth into a new one; later sources win, and no source is changed or shared. */
export function deepMerge<Result extends object = Dictionary>(...sources: unknown[]): Result {
  let result: Dictionary | undefined;
  for (const source of sources) {
    if (isPlainObject(source)) result = result ? mergeInto(result, source) : deepCopy(source);
  }
  return (result ?? {}) as Result;
}

/** `deepMerge` in place, for a target that is new at every depth and so needs no copy. */
export function mergeInto(target: Dictionary, source: Dictionary): Dictionary {
  for (const key of Object.keys(source)) {
    // JSON.parse makes this an own key, and assigning it would replace a prototype.
    if (key === '__proto__') continue;
    const value = source[key];
    if (!isPlainObject(value)) target[key] = value;
    else if (Object.hasOwn(target, key) && isPlainObject(target[key])) mergeInto(target[key], value);
    else target[key] = deepCopy(value);
  }
  return target;
}

/** A spread copies an object's layout whole, which is several times quicker than adding its keys one by one. */
function deepCopy(source: Dictionary): Dictionary {
  const copy = { ...source };
  for (const key in copy) {
    const value = copy[key];
    if (key === '__proto__') delete copy[key];
    else if (isPlainObject(value)) copy[key] = deepCopy(value);
  }
  return copy;
}

/** The value at a dotted path such as `primary.main`, or undefined. */
export function valueAt(object: unknown, path: string): unknown {
  let value = object;
  for (const key of path.split('.')) {
    if (typeof value !== 'object' || value === null) return undefined;
    value = (value as Dictionary)[key];
  }
  return value;
}

/** The entry of a map, made and stored on first use. */
export function remember<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
