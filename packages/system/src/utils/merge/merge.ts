import { deepMerge, isPlainObject, type Dictionary } from '../objects';

/** Merges `source` into `target` at every depth, and returns `target`. */
export function merge(target: object, source: object | null | undefined): object {
  if (!isPlainObject(source)) return target;
  const merged = deepMerge(target, source);
  for (const key of Object.keys(merged)) if (Object.hasOwn(source, key)) (target as Dictionary)[key] = merged[key];
  return target;
}
