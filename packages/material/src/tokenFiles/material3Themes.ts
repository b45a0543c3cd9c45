import { getAt, treeOf, type Tree } from './tree';

/** Whether `createMaterial3Theme` made this theme. A palette with roles is not enough: any theme may have those. */
export const isMaterial3Theme = (theme: object): boolean =>
  [
    'palette.surfaceContainerHighest',
    'typography.labelLarge',
    'shape.cornerExtraLarge',
    'transitions.duration.medium4',
  ].every((path) => getAt(theme, path.split('.')) !== undefined);

export const isMaterial3Options = (options: object): boolean => 'seed' in options || 'roles' in options;

/** A Material 3 theme's own data as options. Its palettes hold every role, so the seed decides nothing. */
export function asMaterial3Options(options: Tree): Tree {
  const colorSchemes = { light: false, dark: false, ...treeOf(options.colorSchemes) };
  return { seed: '#000000', cssVariables: false, ...options, colorSchemes };
}
