// CommonJS in both builds, because only `require` can be optional: every path must load without Next.js.
try {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  exports.useServerInsertedHTML = require('next/navigation').useServerInsertedHTML;
} catch (cause) {
  exports.useServerInsertedHTML = () => {
    throw new Error(
      'Lamella: AppRouterCacheProvider could not load Next.js. Install `next`, or use the CacheProvider of @emotion/react.',
      { cause },
    );
  };
}
