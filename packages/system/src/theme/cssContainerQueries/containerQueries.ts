import type { BreakpointQueries, Breakpoints } from '../createBreakpoints/createBreakpoints';

export interface ContainerQueries extends Omit<BreakpointQueries, 'up' | 'down' | 'between'> {
  /** Matches a container of at least this width: a breakpoint, a number or a CSS length. */
  up: (key: Size) => string;
  /** Matches a container below this width. */
  down: (key: Size) => string;
  /** Matches a container from `start` up to, but not including, `end`. */
  between: (start: Size, end: Size) => string;
}

type Size = Parameters<BreakpointQueries['up']>[0] | `${number}${string}`;

export interface CssContainerQueries {
  /** Breakpoint queries on the nearest container; call it with a name for a named one. */
  containerQueries: ((name: string) => ContainerQueries) & ContainerQueries;
}

const METHODS = ['up', 'down', 'between', 'only', 'not'] as const;
const SHORTHAND = /^@([^/\s]*)(?:\/(\S+))?$/;
const LENGTH = /^(?:\d+\.?\d*|\.\d+)[a-z]*$/;

function toContainerQuery(mediaQuery: string, name: string | undefined): string {
  // Container queries have no media type to negate, so the two sides of the range are spelt out.
  const condition = mediaQuery
    .slice('@media '.length)
    .replace(/^not all and \(min-width:(.*?)\) and \(max-width:(.*)\)$/, '(width<$1) or (width>$2)');
  return `@container ${name ? `${name} ` : ''}${condition}`;
}

/** Whether a key is `@`, `@500`, `@40em` or `@md`, with or without `/name`. */
export function isContainerShorthand(breakpointKeys: readonly string[], key: string): boolean {
  const size = SHORTHAND.exec(key)?.[1];
  return size !== undefined && (size === '' || LENGTH.test(size) || breakpointKeys.includes(size));
}

export function containerQueryOf(breakpoints: Breakpoints, shorthand: string): string {
  const [, size, name] = SHORTHAND.exec(shorthand)!;
  return toContainerQuery(breakpoints.up((size || 0) as never), name);
}

/** Returns the theme with `containerQueries` added, on its own breakpoints. */
export function cssContainerQueries<Theme extends { breakpoints: Breakpoints }>(
  theme: Theme,
): Theme & CssContainerQueries {
  const queries = (name?: string): ContainerQueries =>
    Object.fromEntries(
      METHODS.map((method) => [
        method,
        (start: never, end: never) => toContainerQuery(theme.breakpoints[method](start, end), name),
      ]),
    ) as unknown as ContainerQueries;
  return { ...theme, containerQueries: Object.assign(queries, queries()) };
}
