import type { Catalogue } from './catalogue/types';

/** The three packages that move, by their names on one side. */
export interface Kit {
  material: string;
  system: string;
  icons: string;
}
export type Part = keyof Kit;

export const MUI: Kit = { material: '@mui/material', system: '@mui/system', icons: '@mui/icons-material' };
export const LAMELLA: Kit = { material: '@lamella/material', system: '@lamella/system', icons: '@lamella/icons' };
export const PARTS: Part[] = ['material', 'system', 'icons'];

/** A direction of travel. */
export interface Route {
  reverse: boolean;
  from: Kit;
  to: Kit;
  /** The version range to write for the packages of `to`. */
  range: string;
  /** The names that a specifier of `to` exports, or nothing if it cannot be imported. */
  exportsOf(specifier: string): Set<string> | undefined;
}

export const packageOf = (specifier: string): string => specifier.split('/', 2).join('/');

export const partOf = (specifier: string, kit: Kit): Part | undefined =>
  PARTS.find((part) => kit[part] === packageOf(specifier));

export function createRoute(catalogue: Catalogue, reverse: boolean): Route {
  const [from, to, surface] = reverse ? [LAMELLA, MUI, catalogue.mui] : [MUI, LAMELLA, catalogue.lamella];
  const missing = new Set(surface.missingIcons?.split(' '));
  const icons = catalogue.icons.filter((name) => !missing.has(name));
  const icon = new Set(['default']);
  const modules = new Map([
    ...Object.entries(surface.modules).map(([specifier, names]) => [specifier, new Set(names.split(' '))] as const),
    ...icons.map((name) => [`${to.icons}/${name}`, icon] as const),
    [to.icons, new Set([...icons, 'SvgIconComponent'])],
  ]);
  return { reverse, from, to, range: `^${surface.version}`, exportsOf: (specifier) => modules.get(specifier) };
}
