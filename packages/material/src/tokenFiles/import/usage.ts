import type { ResolvedToken, Token, TokenDocument, TokenNote } from '@lamella/tokens/dtcg';

const noteOn = ({ file, path }: Pick<Token, 'file' | 'path'>, reason: string): TokenNote => ({ file, path, reason });

/** Records what becomes of each token, so that none is dropped in silence. */
export class Usage {
  readonly #used = new Set<Token>();
  readonly #followed = new Set<ResolvedToken>();
  readonly #reasons = new Map<Token, string>();
  readonly #warnings = new Map<string, TokenNote>();

  /** The token is in the theme, and so is each that it refers to. */
  use(resolved: ResolvedToken): void {
    if (this.#followed.has(resolved)) return;
    this.#followed.add(resolved);
    this.#used.add(resolved.token);
    resolved.references.forEach((reference) => this.use(reference));
  }

  /** The token says the same as another, and so is used if that one is. */
  repeat(resolved: ResolvedToken, original: Token): void {
    if (this.#used.has(original)) this.use(resolved);
  }

  /** Why the token is passed over, unless something else uses it. */
  pass(token: Token, reason: string): void {
    this.#reasons.set(token, reason);
  }

  warn(place: Pick<Token, 'file' | 'path'>, reason: string): void {
    this.#warnings.set(JSON.stringify([place.file, place.path, reason]), noteOn(place, reason));
  }

  report({ tokens, strays, schemes, replaced, warnings }: TokenDocument): {
    used: number;
    unused: TokenNote[];
    warnings: TokenNote[];
  } {
    const active = new Set([...schemes.light, ...schemes.dark].map(({ token }) => token));
    const reasonFor = (token: Token): string => {
      if (active.has(token)) return this.#reasons.get(token) ?? 'Its name matches no part of a theme.';
      const later = replaced.get(token);
      if (!later) return 'It is outside the sets or schemes in use.';
      return `It is replaced by ${later.file === token.file ? later.path : `the token of that name in ${later.file}`}.`;
    };
    const unused = tokens.filter((token) => !this.#used.has(token)).map((token) => noteOn(token, reasonFor(token)));
    return {
      used: this.#used.size,
      unused: [...unused, ...strays],
      warnings: [...warnings, ...this.#warnings.values()],
    };
  }
}
