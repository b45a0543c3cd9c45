import { packageOf, partOf, type Route } from '../route';
import type { Reference } from './findReferences';

export interface Obstacle {
  problem: string;
  mend: string;
}

const JSS_NAMES = new Set(['makeStyles', 'withStyles', 'withTheme']);
const JSS_MEND = 'Rewrite these styles with styled() or sx, or take makeStyles and withStyles from tss-react/mui.';
const INTERNAL_PACKAGE = /^@mui\/(private-theming|styled-engine(-sc)?)$/;
const ICON_MEND = 'Keep it on @mui/icons-material, or draw it with createSvgIcon from @lamella/material/utils.';

export const mentionOf = (value: string, target: string): Obstacle => ({
  problem: `${value} is named outside an import.`,
  mend: `If this is a setting of a bundler, linter or package manager, change it to ${target} or remove it.`,
});

function judgeOtherPackage(name: string, route: Route): Obstacle | undefined {
  if (route.reverse) {
    if (name !== '@lamella/base' && name !== '@lamella/tokens') return undefined;
    return { problem: `Material UI has no ${name}.`, mend: 'It works beside Material UI: keep it in package.json.' };
  }
  if (name === '@mui/styles') return { problem: "@mui/styles cannot see Lamella's theme.", mend: JSS_MEND };
  if (name.startsWith('@material-ui/')) {
    return { problem: `${name} is Material UI 4.`, mend: 'Upgrade this file to Material UI 7, and run this again.' };
  }
  if (!INTERNAL_PACKAGE.test(name)) return undefined;
  return {
    problem: `${name} is internal to Material UI.`,
    mend: 'Take styled, css, keyframes, useTheme and the providers from @lamella/material/styles.',
  };
}

function lacking(what: string, route: Route): Obstacle {
  return route.reverse
    ? { problem: `Material UI 7 has no ${what}.`, mend: 'Replace it with what Material UI offers, and run this again.' }
    : {
        problem: `Lamella has no ${what}.`,
        mend: 'Replace it with a documented export of Material UI 7, or import it in a statement of its own and run this again.',
      };
}

function judgePath(value: string, target: string, route: Route): Obstacle {
  const [scope, name, ...steps] = target.replace(/\.[cm]?js$/, '').split('/');
  const root = `${scope}/${name}`;
  const entry = steps.map((step) => `${root}/${step}`).find((specifier) => route.exportsOf(specifier));
  if (entry) {
    const mend = entry.endsWith('/internal') ? 'Use a documented export, or an icon from @lamella/icons.' : undefined;
    return { problem: `${value} is a deep path.`, mend: mend ?? `Import it from ${entry}.` };
  }
  if (root === route.to.icons && !route.reverse && steps.length > 0) {
    return steps[0] === 'utils'
      ? { problem: `${value} is internal.`, mend: 'Import createSvgIcon from @lamella/material/utils.' }
      : { problem: `Lamella has no icon ${steps.at(-1)}.`, mend: ICON_MEND };
  }
  if (route.reverse) return lacking(target, route);
  return { problem: `Lamella has no ${target}.`, mend: `Import it by name from ${root}, or use a documented export.` };
}

function judgeNames(missing: string[], target: string, route: Route): Obstacle {
  const names = missing.join(', ');
  if (route.reverse) return lacking(`${names} in ${target}`, route);
  if (missing.some((name) => JSS_NAMES.has(name))) return { problem: `Lamella has no ${names}.`, mend: JSS_MEND };
  if (target !== route.to.icons) return lacking(`${names} in ${target}`, route);
  return {
    problem: `Lamella has no icon ${names}.`,
    mend: `Import it in a statement of its own, and run this again to move the others. ${ICON_MEND}`,
  };
}

/** The new specifier, or why there is none, or nothing if the reference is not ours to move. */
export function judge({ kind, value, names }: Reference, route: Route): string | Obstacle | undefined {
  const part = partOf(value, route.from);
  if (!part && kind === 'mention') return undefined;
  if (kind === 'computed' && (part || value.startsWith(`${route.from.material.split('/')[0]}/$`))) {
    return {
      problem: `${value} may be part of a computed specifier.`,
      mend: `Write each specifier out and run this again, or change it to ${route.to[part ?? 'material']} yourself.`,
    };
  }
  if (!part) return judgeOtherPackage(packageOf(value), route);

  const target = route.to[part] + value.slice(route.from[part].length);
  if (kind === 'mention') return mentionOf(value, target);
  const exported = route.exportsOf(target);
  if (!exported) return judgePath(value, target, route);
  // The JSS names are exported, but only to throw.
  const works = (name: string): boolean => exported.has(name) && (route.reverse || !JSS_NAMES.has(name));
  const missing = target.endsWith('.json') ? [] : [...new Set(names)].filter((name) => !works(name));
  return missing.length > 0 ? judgeNames(missing, target, route) : target;
}
