import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { FORMATS, ICON_DECLARATION, indexDeclaration } from './modules';
import { readIcons } from './readIcons';

export interface GenerateOptions {
  /** The folder of `@material-design-icons/svg`. */
  source: string;
  /** The folder to replace. */
  output: string;
  /** Further names, each with the icon that it stands for. */
  aliases: Record<string, string>;
  /** Stands for all the inputs. Output that was written with the same fingerprint is left alone. */
  fingerprint: string;
}

/** Writes every icon in every format, with the declarations and Google's licence. */
export function generate({ source, output, aliases, fingerprint }: GenerateOptions): void {
  const stamp = path.join(output, '.fingerprint');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;

  const icons = readIcons(source, aliases);
  const names = [...icons.keys()].sort();
  rmSync(stamp, { force: true });
  rmSync(output, { recursive: true, force: true });

  for (const { folder, ...format } of Object.values(FORMATS)) {
    const write = (file: string, text: string) => writeFileSync(path.join(output, folder, file), text);
    mkdirSync(path.join(output, folder), { recursive: true });
    for (const [name, shapes] of icons) write(`${name}.js`, format.icon(name, shapes));
    write('index.js', format.index(names));
    write('index.d.ts', indexDeclaration(names));
    write('icon.d.ts', ICON_DECLARATION);
    // Bundlers read `sideEffects` from the nearest package.json.
    write('package.json', JSON.stringify({ type: format.type, sideEffects: false }));
  }
  copyFileSync(path.join(source, 'LICENSE'), path.join(output, 'LICENSE-APACHE'));
  // The stamp goes first and returns last, so that an interrupted build runs again.
  writeFileSync(stamp, fingerprint);
}
