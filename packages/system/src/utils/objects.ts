export type Dictionary = Record<string, unknown>;

/** True for object literals, from any realm; false for arrays, class instances, React elements and components. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (typeof value !== 'object' || value === null || '$$typeof' in value) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isEmpty(object: object): boolean {
  for (const _key in object) return false;
  return true;
}

/** Merges plain objects at every depth into a new one; later sources win, and no source is changed or shared. */
export function deepMerge<Result extends object = Dictionary>(...sources: unknown[]): Result {
  const result: Dictionary = {};
  for (const source of sources) {
    if (isPlainObject(source)) mergeInto(result, source);
  }
  return result as Result;
}

function mergeInto(target: Dictionary, source: Dictionary): Dictionary {
  for (const key of Object.keys(source)) {
    // JSON.parse makes this an own key, and assigning it would replace a prototype.
    if (key === '__proto__') continue;
    const value = source[key];
    const current = Object.hasOwn(target, key) ? target[key] : undefined;
    target[key] = isPlainObject(value) ? mergeInto(isPlainObject(current) ? current : {}, value) : value;
  }
  return target;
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
