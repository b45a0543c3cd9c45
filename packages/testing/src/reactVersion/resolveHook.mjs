import { withReactAlias } from './aliases.mjs';

export function resolve(specifier, context, next) {
  const aliased = withReactAlias(specifier);
  return aliased === specifier ? next(specifier, context) : next(aliased, { ...context, parentURL: import.meta.url });
}
