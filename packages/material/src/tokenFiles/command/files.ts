import fs from 'node:fs';
import path from 'node:path';
import { fail, tableOf, TOKEN_LIMITS, TokenFileError, type TokenFile } from '@lamella/tokens/dtcg';

const NOT_TOKENS = /^(\.|node_modules$|(package(-lock)?|[jt]sconfig.*)\.json$)/;
const CAUSES = tableOf({
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ENOTDIR: 'a part of its path is not a folder',
});

export function failOn(file: string, action: string, error: unknown): never {
  if (error instanceof TokenFileError) throw error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return fail({ file, path: '' }, `It cannot be ${action}: ${CAUSES[code] ?? message}.`);
}

function* filesIn(folder: string): Generator<string> {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (NOT_TOKENS.test(entry.name)) continue;
    if (entry.isDirectory()) yield* filesIn(path.join(folder, entry.name));
    else if (/\.(json|tokens)$/i.test(entry.name)) yield path.join(folder, entry.name);
  }
}

/** Reads no further than the limits, which `importTokens` then finds to be passed. */
export async function readInputs(inputs: string[]): Promise<TokenFile[]> {
  const files: TokenFile[] = [];
  let size = 0;

  async function read(name: string, stream: AsyncIterable<Buffer>): Promise<boolean> {
    const chunks: Buffer[] = [];
    for await (const chunk of stream) {
      chunks.push(chunk);
      if ((size += chunk.length) > TOKEN_LIMITS.size) break;
    }
    return files.push({ name, content: Buffer.concat(chunks) }) <= TOKEN_LIMITS.files && size <= TOKEN_LIMITS.size;
  }

  for (const input of inputs) {
    const before = files.length;
    let file = input;
    try {
      for (file of input !== '-' && fs.statSync(input).isDirectory() ? filesIn(input) : [input]) {
        const hasRoom = await (file === '-'
          ? read('standard input', process.stdin)
          : read(file, fs.createReadStream(file)));
        if (!hasRoom) return files;
      }
    } catch (error) {
      failOn(file, 'read', error);
    }
    if (files.length === before) fail({ file: input, path: '' }, 'The folder holds no .json or .tokens file.');
  }
  return files;
}

/** Device and inode, which links and other spellings of a path share. */
function identityOf(file: string | number): string | undefined {
  try {
    const { dev, ino } =
      typeof file === 'number' ? fs.fstatSync(file, { bigint: true }) : fs.statSync(file, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** Whether a file is one of these paths or file descriptors. */
export function isAmong(file: string, others: Array<string | number>): boolean {
  const identity = identityOf(file);
  return identity !== undefined && others.some((other) => identityOf(other) === identity);
}

/** Writes beside the file and renames, so that the file is at all times wholly old or wholly new. */
export function writeAtomically(file: string, text: string): void {
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    if (old && !old.isFile()) fail({ file, path: '' }, 'It is not an ordinary file. Name a file, or leave out --out.');
    // A rename needs no right to write the file, but a read-only file is meant to stay.
    if (old) fs.accessSync(file, fs.constants.W_OK);
    const target = old ? fs.realpathSync(file) : file;
    const draft = path.join(path.dirname(target), `.lamella-tokens-${process.pid}.draft`);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    try {
      fs.writeFileSync(draft, text, { flag: 'wx', flush: true });
      if (old) fs.chmodSync(draft, old.mode);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  } catch (error) {
    failOn(file, 'written', error);
  }
}
