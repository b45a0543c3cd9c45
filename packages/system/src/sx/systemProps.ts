import type { Dictionary } from '../utils/objects';
import { defaultSxConfig, type SystemPropName } from './sxConfig';
import type {
  AliasesCSSProperties,
  AllSystemCSSProperties,
  OverwriteCSSProperties,
  ResponsiveStyleValue,
} from './types';

/** The properties that `sx` adds to CSS, or reads in its own way. */
export interface CustomSystemProps extends AliasesCSSProperties, OverwriteCSSProperties {}
export type SimpleSystemKeys = SystemPropName;

/** The keys of `sx` that Box, Stack, Typography and Link also take as props. */
export type SystemProps<Theme extends object = object> = {
  [Name in SystemPropName]?:
    | ResponsiveStyleValue<AllSystemCSSProperties[Name]>
    | ((theme: Theme) => ResponsiveStyleValue<AllSystemCSSProperties[Name]>);
};

export const isSystemProp = (name: string): boolean => Object.hasOwn(defaultSxConfig, name);

/** One `sx` value from two; the second wins. */
export function joinSx(first: unknown, second: unknown): unknown {
  return first && second ? ([] as unknown[]).concat(first, second) : first || second;
}

/** Moves system props into `sx`, below what `sx` already holds. */
export function extendSxProp<Props extends object>(props: Props): Props {
  const { sx, ...given } = props as Dictionary;
  const others: Dictionary = {};
  let system: Dictionary | undefined;
  for (const name in given) (isSystemProp(name) ? (system ??= {}) : others)[name] = given[name];
  return { ...others, sx: joinSx(system, sx) } as Props;
}
