// For `node --import`. Node loads the libraries itself, out of reach of Vite's aliases, and they must share our React.
import Module, { createRequire, register } from 'node:module';
import { withReactAlias } from './aliases.mjs';

register('./resolveHook.mjs', import.meta.url);

// Node 20 has no public hook for `require`.
const require = createRequire(import.meta.url);
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (specifier, ...others) => {
  const aliased = withReactAlias(specifier);
  return aliased === specifier ? resolveFilename.call(Module, specifier, ...others) : require.resolve(aliased);
};
