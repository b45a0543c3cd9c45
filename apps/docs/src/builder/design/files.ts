import { exportTokens, formatNote, importTokens, TOKEN_LIMITS, type TokenFile } from '@lamella/material/tokenFiles';
import { checkDesign, messageOf } from './checkDesign';
import type { Design } from './design';
import { screenOptions, type LeftOut } from './screen';
import { optionsOf, themeOf } from './themeOf';
import { treeOf, valueAt } from './tree';

/** Where an exported file keeps the design, in its `$extensions`. Tokens alone cannot say which seed they came from. */
const DESIGN_KEY = 'lamella-builder';

export const codeOf = (design: Design): string => exportTokens(optionsOf(design), { format: 'ts' }).text;

export const cssOf = (design: Design): string => exportTokens(optionsOf(design), { format: 'css' }).text;

const tokensOf = (design: Design): string => exportTokens(optionsOf(design)).text;

export function tokenFileOf(design: Design): string {
  const file = JSON.parse(tokensOf(design));
  // As text, so that tools which rewrite colours, references or the order of keys pass over it.
  file.$extensions[DESIGN_KEY] = encodeURIComponent(JSON.stringify(design));
  return `${JSON.stringify(file, null, 2)}\n`;
}

export interface ImportedDesign {
  design: Design;
  used: number;
  /** A line for each token or setting that is not in the theme, with the reason. */
  unused: string[];
  warnings: string[];
}

const sortKeys = (_key: string, value: unknown): unknown =>
  value === treeOf(value)
    ? Object.fromEntries(Object.entries(treeOf(value)).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a, sortKeys) === JSON.stringify(b, sortKeys);

function textOf(content: TokenFile['content']): string {
  if (typeof content === 'string') return content.replace(/^\uFEFF/, '');
  const bytes = new Uint8Array(content);
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** The design that an exported file carries, unless its tokens have been edited since: then they win. */
function storedDesign({ name, content }: TokenFile, options: object): Design | undefined {
  try {
    const design = checkDesign(JSON.parse(decodeURIComponent(JSON.parse(textOf(content)).$extensions[DESIGN_KEY])));
    const exported = importTokens({ name, content: tokensOf(design) }).options;
    return isSame(exported, options) ? design : undefined;
  } catch {
    // Most files carry none, and their tokens say all there is.
    return undefined;
  }
}

/** The design in one or more token files. Throws an error that names the file and the cause. */
export function importDesign(files: TokenFile[]): ImportedDesign {
  const { options, material3, used, unused, warnings } = importTokens(files);
  const report = { used, unused: unused.map(formatNote), warnings: warnings.map(formatNote) };
  const stored = files.length === 1 && storedDesign(files[0], options);
  if (stored) return { ...report, design: stored };

  const name = files.map((file) => file.name).join(', ');
  const [plain, roles] = [screenOptions(options), material3 && screenOptions(material3)];
  const { leftOut } = roles ?? plain;
  const lineOf = ({ path, reason }: LeftOut): string => formatNote({ file: name, path, reason });
  try {
    if (Object.keys(plain.kept).length === 0)
      throw new Error('No token has a name that a theme knows, such as color.primary.main.');
    const tokens = { name, options: plain.kept, material3: roles?.kept };
    const design = checkDesign({ material: roles ? 3 : 2, choices: {}, tokens });
    // What the theme brings by itself, such as Material 3's default props, is not lost.
    const theme = themeOf(design);
    const lost = leftOut.filter(({ path, value }) => !isSame(value, valueAt(theme, path)));
    return { ...report, design, unused: [...lost.map(lineOf), ...report.unused] };
  } catch (error) {
    const causes = [...leftOut.map(lineOf), ...report.unused].slice(0, 5);
    throw new Error([`${name}: ${messageOf(error)}`, ...causes].join('\n'), { cause: error });
  }
}

/** Reads what a visitor picked. The size is checked first, so that a film picked by mistake is not loaded. */
export async function readFiles(picked: File[]): Promise<TokenFile[]> {
  const tooLarge = picked.find(({ size }) => size > TOKEN_LIMITS.size);
  if (tooLarge)
    throw new Error(`${tooLarge.name}: It is over ${TOKEN_LIMITS.size / 1e6} MB, the limit for token files.`);
  return Promise.all(picked.map(async (file) => ({ name: file.name, content: await file.arrayBuffer() })));
}
