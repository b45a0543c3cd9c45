import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { styleOfIcon, type Catalogue, type IconStyle, type Shape } from '../icons/catalogue';
import { APP } from './paths';

const FOLDER = path.join(APP, 'node_modules/@lamella/icons/dist/esm');

/** Stands in for React, and keeps an element as data. */
const RECORDER = { Fragment: 'g', createElement: (...shape: Shape): Shape => shape };

/** The drawings of one style. Bundling or importing ten thousand modules would take longer than the rest of the build. */
export function readCatalogue(style: IconStyle): Catalogue {
  const entries = readdirSync(FOLDER)
    .flatMap((file) => /^([A-Z]\w*)\.js$/.exec(file)?.[1] ?? [])
    .filter((name) => styleOfIcon(name) === style)
    .sort()
    .map((name) => {
      const drawing = /createSvgIcon\((.+), '\w+'\);/.exec(readFileSync(path.join(FOLDER, `${name}.js`), 'utf8'))?.[1];
      if (!drawing)
        throw new Error(`@lamella/icons/${name} has no createSvgIcon call. Teach iconCatalogue.ts its new form.`);
      return `${name}: ${drawing}`;
    });
  return new Function('React', `return { ${entries.join(',')} };`)(RECORDER) as Catalogue;
}
