import { watchMedia, windowMatchMedia } from '../../responsive/matchMedia';
import {
  isMode,
  requestedSchemes,
  resolveSchemeState,
  type Mode,
  type SchemeChoice,
  type SchemeRequest,
  type StoredChoice,
  type SystemMode,
} from './schemeState';
import { attempt, type ValueStorage } from './storage';

export interface SchemeSettings {
  /** The theme's schemes. */
  names: string[];
  defaults: SchemeChoice;
  storages: Partial<Record<keyof SchemeChoice, ValueStorage>>;
  /** The style sheet follows the system by a media query, so a chosen mode cannot show. */
  followsMedia: boolean;
}

export interface SchemeInputs {
  stored: StoredChoice;
  preference: SystemMode | undefined;
}

const PARTS = ['mode', 'light', 'dark'] as const;

const darkQuery = (): MediaQueryList | undefined => windowMatchMedia()?.('(prefers-color-scheme: dark)');
const preferenceOf = ({ matches }: { matches: boolean }): SystemMode => (matches ? 'dark' : 'light');

/** Holds what storage and the system say, and writes the user's choices through. */
export class SchemeStore {
  private inputs: SchemeInputs | undefined;

  constructor(
    public settings: SchemeSettings,
    private readonly onChange: (inputs: SchemeInputs) => void,
  ) {}

  /** Storage is read once. After that memory leads, so that a choice holds even if it could not be stored. */
  read(): SchemeInputs {
    if (this.inputs) return this.inputs;
    const { storages, defaults } = this.settings;
    const query = darkQuery();
    const stored = Object.fromEntries(PARTS.map((part) => [part, attempt(() => storages[part]?.get(defaults[part]))]));
    return (this.inputs = { stored, preference: query && preferenceOf(query) });
  }

  /** Follows the system and other tabs. Returns the function that stops. */
  watch(storages: SchemeSettings['storages']): () => void {
    const query = darkQuery();
    const stops = [
      query && watchMedia(query, (event) => this.update({ preference: preferenceOf(event) })),
      ...PARTS.map((part) => attempt(() => storages[part]?.subscribe((value) => this.note(part, value)))),
    ];
    return () => stops.forEach((stop) => stop?.());
  }

  setMode = (request: Mode | null): void => {
    const mode = request ?? this.settings.defaults.mode;
    if (process.env.NODE_ENV !== 'production') {
      if (!isMode(mode)) {
        console.error(
          `Lamella: setMode got "${String(mode)}". Pass "light", "dark", "system", or null for the default.`,
        );
      } else if (this.settings.followsMedia) {
        console.error(
          'Lamella: setMode cannot change the colours while colorSchemeSelector is "media", which follows the system. ' +
            'Set cssVariables: { colorSchemeSelector: "class" } in the theme.',
        );
      }
    }
    if (isMode(mode)) this.choose('mode', mode);
  };

  setColorScheme = (request: SchemeRequest<string>): void => {
    const { defaults, names } = this.settings;
    const { stored, preference } = this.read();
    const state = resolveSchemeState(stored, preference, defaults, names);
    for (const [side, name] of requestedSchemes(request, state, defaults)) {
      if (names.includes(name) || name === defaults[side]) {
        this.choose(side, name);
      } else if (process.env.NODE_ENV !== 'production') {
        console.error(
          `Lamella: setColorScheme got "${name}", which is not in theme.colorSchemes. Add it, or use one of: ${names.join(', ')}.`,
        );
      }
    }
  };

  private choose(part: keyof SchemeChoice, value: string): void {
    this.note(part, value);
    attempt(() => this.settings.storages[part]?.set(value));
  }

  private note(part: keyof SchemeChoice, value: unknown): void {
    const { stored } = this.read();
    if (stored[part] !== value) this.update({ stored: { ...stored, [part]: value } });
  }

  private update(change: Partial<SchemeInputs>): void {
    this.inputs = { ...this.read(), ...change };
    this.onChange(this.inputs);
  }
}
