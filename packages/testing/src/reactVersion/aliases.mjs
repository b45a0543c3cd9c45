// Plain JavaScript, because Node loads it without a compiler.
const { REACT = '19' } = process.env;
if (REACT !== '18' && REACT !== '19') throw new Error(`REACT is "${REACT}". Set it to 18 or 19, or leave it unset.`);

export const onReact18 = REACT === '18';

/**
 * The packages that stand in for React in this run.
 * @type {Record<string, string>}
 */
export const reactAliases = onReact18 ? { react: 'react18', 'react-dom': 'react-dom18' } : {};

/** @param {string} specifier */
export const withReactAlias = (specifier) =>
  specifier.replace(/^react(-dom)?(?=\/|$)/, (name) => reactAliases[name] ?? name);
