export type SystemMode = 'light' | 'dark';
export type Mode = SystemMode | 'system';

/** What the user has chosen: a mode, and a scheme for each of light and dark. */
export interface SchemeChoice {
  mode: Mode;
  light: string;
  dark: string;
}

/** The choice as storage holds it, where a value may be absent or junk. */
export type StoredChoice = Partial<Record<keyof SchemeChoice, unknown>>;

export interface SchemeState<Scheme extends string> {
  /** The chosen mode. Undefined on a server and in the first render, where it cannot be known. */
  mode: Mode | undefined;
  /** The system's preference, while `mode` is `system`. */
  systemMode: SystemMode | undefined;
  /** The scheme in force. Undefined while `mode` is. */
  colorScheme: Scheme | undefined;
  /** The scheme for light mode. */
  lightColorScheme: Scheme;
  /** The scheme for dark mode. */
  darkColorScheme: Scheme;
}

/** A scheme for the current mode, or one for each mode. Null goes back to the default. */
export type SchemeRequest<Scheme extends string> = Scheme | Partial<Record<SystemMode, Scheme | null>> | null;

export const isMode = (value: unknown): value is Mode => value === 'light' || value === 'dark' || value === 'system';

/** The state that follows from a stored choice, or from none where storage has not been read yet. */
export function resolveSchemeState(
  stored: StoredChoice | undefined,
  preference: SystemMode | undefined,
  defaults: SchemeChoice,
  names: readonly string[],
): SchemeState<string> {
  const schemeFor = (side: SystemMode): string => names.find((name) => name === stored?.[side]) ?? defaults[side];
  const mode = stored && (isMode(stored.mode) ? stored.mode : defaults.mode);
  const side = mode === 'system' ? preference : mode;
  return {
    mode,
    systemMode: mode === 'system' ? preference : undefined,
    colorScheme: side && schemeFor(side),
    lightColorScheme: schemeFor('light'),
    darkColorScheme: schemeFor('dark'),
  };
}

/** The schemes that a request sets, by mode. */
export function requestedSchemes(
  request: SchemeRequest<string>,
  { mode, systemMode }: SchemeState<string>,
  defaults: SchemeChoice,
): Array<[SystemMode, string]> {
  if (typeof request === 'string') return [[(systemMode ?? mode) === 'dark' ? 'dark' : 'light', request]];
  return (['light', 'dark'] as const)
    .filter((side) => !request || request[side] !== undefined)
    .map((side) => [side, request?.[side] ?? defaults[side]]);
}
