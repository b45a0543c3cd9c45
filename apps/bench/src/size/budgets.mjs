// prettier-ignore
const TYPICAL_APP = [
  'Autocomplete', 'Box', 'Button', 'Checkbox', 'createTheme', 'Dialog', 'Menu', 'MenuItem', 'Select', 'Tab', 'Tabs',
  'TextField', 'ThemeProvider', 'Tooltip', 'Typography',
];

/** Sizes as shares of Material UI 7's. `goal` is the aim; `ceilings` are what the tests hold, and should only come down. */
export const BUDGETS = [
  { title: 'Button', names: ['Button'], goal: 0.6, ceilings: { esbuild: 0.77 } },
  { title: 'TextField', names: ['TextField'], goal: 0.7, ceilings: { esbuild: 0.93 } },
  // Vite takes seconds for each bundle, so it checks only the one that contains the others.
  { title: 'A typical app', names: TYPICAL_APP, goal: 0.7, ceilings: { esbuild: 1.04, Vite: 1.06 } },
];
