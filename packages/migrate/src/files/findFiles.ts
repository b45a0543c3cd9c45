import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';

export const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
/** Formats that can hold imports, and that the parser does not read. */
const TEMPLATE = /\.(mdx|astro|vue|svelte)$/;
const TOOL_FOLDER = /^(node_modules|\.(git|hg|svn|yarn|pnpm-store|next|turbo|cache|parcel-cache|vite|vercel|output))$/;
/** These are output at the top of a package. Deeper down, as in `src/build`, they are source. */
const OUTPUT_FOLDER = /^(build|out|coverage|storybook-static)$/;
const PNP_LOADER = /^\.pnp\./;

export interface Found {
  sources: string[];
  manifests: string[];
  skipped: { file: string; why: string }[];
  failures: { file: string; message: string }[];
}

export const isKnownFile = (file: string): boolean =>
  SCRIPT.test(file) || TEMPLATE.test(file) || path.basename(file) === 'package.json';

/** Lists the files under `targets`, by real path. No link is followed: what lies inside is found by its own name. */
export function findFiles(targets: string[]): Found {
  const roots = targets.map((target) => realpathSync(target));
  const found: Found = { sources: [], manifests: [], skipped: [], failures: [] };
  const seen = new Set<string>();
  const isInside = (file: string) => roots.some((root) => (file + path.sep).startsWith(path.join(root, path.sep)));

  function add(file: string) {
    if (seen.has(file) || !isKnownFile(file)) return;
    seen.add(file);
    (path.basename(file) === 'package.json' ? found.manifests : found.sources).push(file);
  }

  function walk(folder: string) {
    if (seen.has(folder)) return;
    seen.add(folder);
    try {
      const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      const isTop = entries.some(({ name }) => name === 'package.json');
      for (const entry of entries) {
        const file = path.join(folder, entry.name);
        if (TOOL_FOLDER.test(entry.name) || PNP_LOADER.test(entry.name)) continue;
        if (entry.isFile()) add(file);
        else if (entry.isSymbolicLink()) {
          if (existsSync(file) && !isInside(realpathSync(file))) found.skipped.push({ file, why: 'link to outside' });
        } else if (entry.isDirectory()) {
          const mayBeOutput = isTop || (roots.includes(folder) && path.basename(folder) !== 'src');
          const isOutput = entry.name === 'dist' || (mayBeOutput && OUTPUT_FOLDER.test(entry.name));
          if (isOutput && !roots.includes(file)) found.skipped.push({ file, why: 'build output' });
          else walk(file);
        }
      }
    } catch (error) {
      found.failures.push({ file: folder, message: (error as Error).message });
    }
  }

  for (const root of roots) (statSync(root).isDirectory() ? walk : add)(root);
  return found;
}
