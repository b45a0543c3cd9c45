import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { STYLE_SUFFIXES, componentName, type Style } from './names';
import { parseSvg, type Shape } from './parseSvg';

/** Each icon's shapes, by component name. */
export type Icons = Map<string, Shape[]>;

// These would take the file name of `addchart` and of the filled `insert_chart_outlined`, which Material UI keeps.
const SHADOWED = /\/add_chart\.svg$|^outlined\/insert_chart\.svg$/;

/** Reads every style's folder in `source`, and adds the aliases. */
export function readIcons(source: string, aliases: Record<string, string>): Icons {
  const icons: Icons = new Map();
  // In lower case, since macOS and Windows take `AddChart.js` and `Addchart.js` for one file.
  const owners = new Map([['index', 'the package root']]);

  function add(name: string, shapes: Shape[], owner: string) {
    const rival = owners.get(name.toLowerCase());
    if (rival) throw new Error(`${rival} and ${owner} would both be written to ${name}.js. Rename or drop one.`);
    owners.set(name.toLowerCase(), owner);
    icons.set(name, shapes);
  }

  for (const style of Object.keys(STYLE_SUFFIXES) as Style[]) {
    for (const entry of readdirSync(path.join(source, style)).sort()) {
      const file = `${style}/${entry}`;
      if (!file.endsWith('.svg') || SHADOWED.test(file)) continue;
      const shapes = parseSvg(readFileSync(path.join(source, file), 'utf8'), file);
      add(componentName(path.basename(entry, '.svg'), style), shapes, file);
    }
  }

  for (const [alias, name] of Object.entries(aliases)) {
    const shapes = icons.get(name);
    if (!shapes) throw new Error(`The alias ${alias} stands for ${name}, which the source lacks. Update aliases.ts.`);
    add(alias, shapes, `the alias ${alias}`);
  }
  return icons;
}
