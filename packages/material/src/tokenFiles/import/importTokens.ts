import { fail, readTokenFiles, type ReadTokensOptions, type TokenFile, type TokenNote } from '@lamella/tokens/dtcg';
import type { Material3ThemeOptions } from '../../material3/material3.types';
import { createTheme } from '../../theme/createTheme';
import type { ThemeOptions } from '../../theme/theme.types';
import { asMaterial3Options } from '../material3Themes';
import { readExportedFile } from './exportedFile';
import { readNamedTokens, type Options } from './namedTokens';
import { Usage } from './usage';

export interface ImportTokensOptions extends ReadTokensOptions {}

export interface ImportedTokens {
  /** The options for `createTheme`. */
  options: ThemeOptions;
  /** The options for `createMaterial3Theme`, if the tokens have Material 3's colour roles. */
  material3: Material3ThemeOptions | undefined;
  /** How many tokens are in the options, directly or through an alias. */
  used: number;
  /** Every other token, with the reason. */
  unused: TokenNote[];
  /** Choices made where a file could be read in more than one way. */
  warnings: TokenNote[];
}

/** Reads DTCG, Tokens Studio or Material Theme Builder JSON into theme options. Throws a `TokenFileError`. */
export function importTokens(
  files: TokenFile | readonly TokenFile[],
  settings: ImportTokensOptions = {},
): ImportedTokens {
  const document = readTokenFiles([files].flat(), settings);
  const usage = new Usage();
  const exported = document.files.filter(({ mark }) => mark);
  const place = { file: (exported[0] ?? document.files[0]).name, path: '' };
  if (document.tokens.length === 0)
    fail(place, 'It holds no tokens. A token is an object with a "$value", or with a "value" and a "type".');
  if (exported.length > 1) fail(place, `It and ${exported[1].name} each hold a whole theme. Import one at a time.`);

  function read(): Options {
    const mark = exported[0]?.mark;
    if (!mark) return readNamedTokens(document, usage);
    const options = readExportedFile(place.file, mark, document.schemes.light, usage);
    try {
      createTheme(options);
      return { options, material3: mark.material3 === true ? asMaterial3Options(options) : undefined };
    } catch (error) {
      const reason = (error as Error).message.replace(/^Lamella: /, '');
      return fail({ ...place, path: /^theme\.([\w.]+)/.exec(reason)?.[1] ?? '' }, `It makes no theme: ${reason}`);
    }
  }

  const { options, material3 } = read();
  if (Object.keys(options).length === 0)
    usage.warn(place, 'No token has a name that a theme knows, such as color.primary.main.');
  return { options, material3, ...usage.report(document) };
}
