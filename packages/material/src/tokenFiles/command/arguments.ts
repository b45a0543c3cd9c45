import path from 'node:path';
import { parseArgs } from 'node:util';
import { quote, tableOf } from '@lamella/tokens/dtcg';
import { TOKEN_FORMATS, type ExportTokensOptions, type TokenFormat } from '../export/exportTokens';
import type { ImportTokensOptions } from '../import/importTokens';

export const USAGE = `Usage: lamella-tokens import <file or folder ...> [options]
       lamella-tokens export <theme module> [options]

import   Reads DTCG, Tokens Studio or Material Theme Builder JSON ("-" is standard input), and writes a theme.
export   Runs a JavaScript or TypeScript module, and writes the theme that it exports as tokens.

  -o, --out <file>      Where to write. The default is standard output.
  -f, --format <name>   dtcg, css or ts. The default follows --out, or is ts for import and dtcg for export.
  --prefix <name>       For css: the first part of each variable's name, in place of "mui"
  --selector <name>     For css: what chooses a scheme: media, class, data, or a selector with %s
  --strict              Write nothing if a token is unused or a value is left out
  -v, --version         Print the version
  -h, --help            Print this text

For import:
  --material3           Make the theme with createMaterial3Theme, from the file's colour roles
  --theme <name>        A theme of Tokens Studio to use; repeat it for light and dark
  --contrast <level>    The schemes of Material Theme Builder to use: standard, medium or high

For export:
  --name <export>       The export that is the theme. The default is the default export, or the only theme.

Exit codes: 0 written; 1 bad input, or a file that cannot be read or written; 2 wrong arguments; 3 stopped by --strict.
`;

const FLAGS = {
  out: { type: 'string', short: 'o' },
  format: { type: 'string', short: 'f' },
  prefix: { type: 'string' },
  selector: { type: 'string' },
  strict: { type: 'boolean' },
  material3: { type: 'boolean' },
  theme: { type: 'string', multiple: true },
  contrast: { type: 'string' },
  name: { type: 'string' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

const FORMAT_BY_EXTENSION = tableOf<TokenFormat>({
  '.json': 'dtcg',
  '.tokens': 'dtcg',
  '.css': 'css',
  '.ts': 'ts',
  '.mts': 'ts',
  '.tsx': 'ts',
});

export interface Job {
  command: 'import' | 'export';
  inputs: string[];
  out: string | undefined;
  strict: boolean;
  material3: boolean;
  exportName: string | undefined;
  reading: ImportTokensOptions;
  writing: ExportTokensOptions;
}

function oneOf<Name extends string>(what: string, given: string | undefined, names: readonly Name[]): Name {
  if (names.includes(given as Name)) return given as Name;
  throw new Error(`${what} is ${given === undefined ? 'missing' : quote(given)}. Use one of: ${names.join(', ')}.`);
}

/** What the arguments ask for. Throws if they are wrong. */
export function readArguments(args: string[]): Job | 'help' | 'version' {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (values.help || values.version) return values.help ? 'help' : 'version';
  const command = oneOf('The command', positionals[0], ['import', 'export']);
  const inputs = positionals.slice(1);
  if (inputs.length === 0) throw new Error(`Name the file to ${command}.`);
  if (command === 'export' && inputs.length > 1)
    throw new Error('Export takes one module. Name the output with --out.');

  const out = values.out === '-' ? undefined : values.out;
  const implied =
    out === undefined ? (command === 'import' ? 'ts' : 'dtcg') : FORMAT_BY_EXTENSION[path.extname(out).toLowerCase()];
  if (!values.format && !implied)
    throw new Error(`The format of ${quote(out)} is not clear. End it in .json, .css or .ts, or give --format.`);
  const format = oneOf('--format', values.format ?? implied, TOKEN_FORMATS);

  const misplaced = (command === 'import' ? ['name'] : ['material3', 'theme', 'contrast']).find(
    (flag) => flag in values,
  );
  if (misplaced) throw new Error(`--${misplaced} is not an option of ${command}.`);
  if (format !== 'css' && (values.prefix ?? values.selector) !== undefined)
    throw new Error('--prefix and --selector are for the css format.');

  return {
    command,
    inputs,
    out,
    strict: values.strict ?? false,
    material3: values.material3 ?? false,
    exportName: values.name,
    reading: {
      themes: values.theme,
      contrast: oneOf('--contrast', values.contrast ?? 'standard', ['standard', 'medium', 'high'] as const),
    },
    writing: { format, cssVariables: { cssVarPrefix: values.prefix, colorSchemeSelector: values.selector } },
  };
}
