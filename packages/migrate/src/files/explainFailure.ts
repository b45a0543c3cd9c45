import { readFileSync } from 'node:fs';
import { lineAt } from '../edits';
import { decode } from './encoding';

/** Why a file was left whole, with the line and the mend if it does not parse. */
export function explainFailure(error: Error, file: string): { line?: number; message: string } {
  if (!(error instanceof SyntaxError)) return { message: error.message };

  const { text, encoding } = decode(readFileSync(file));
  const position = /in JSON at position (\d+)/.exec(error.message)?.[1];
  // JSON's errors end with a position, or with a piece of the file.
  const cause = error.message.replace(/\.? \(\d+:\d+\)$| in JSON at position.*|, (\.\.\.)?".* is not valid JSON$/s, '');
  // In Shift JIS and its kin, the second byte of a character can be a backslash.
  const mend =
    encoding === 'latin1'
      ? 'It is not in UTF-8, which may be the cause. Save it as UTF-8'
      : file.endsWith('.json')
        ? 'Make it plain JSON, with no comment or trailing comma'
        : 'Mend it';
  return {
    line: position ? lineAt(text, Number(position)) : (error as typeof error & { loc?: { line: number } }).loc?.line,
    message: `It does not parse: ${cause}. ${mend}, and run this again.`,
  };
}
