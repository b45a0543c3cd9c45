import { expect, it } from 'vitest';
import { BUDGETS } from './budgets.mjs';
import { compareSizes } from './bundle.mjs';

const cases = BUDGETS.flatMap(({ title, names, ceilings }) =>
  Object.entries(ceilings).map(([bundler, ceiling]) => [title, bundler, ceiling, names]),
);

it.each(cases)(
  "%s, bundled by %s, is at most %f times Material UI's size",
  { timeout: 120_000 },
  async (_title, bundler, ceiling, names) => {
    expect((await compareSizes(names, bundler)).share).toBeLessThanOrEqual(ceiling);
  },
);
