import type { Shape } from './parseSvg';

/** The text of the modules in one module system. */
export interface Format {
  /** The `type` in its folder's package.json. */
  type: 'module' | 'commonjs';
  /** CommonJS lies at the top of the output, where resolvers that ignore `exports` look. */
  folder: string;
  icon(name: string, shapes: Shape[]): string;
  index(names: string[]): string;
}

/** Ids are shared by the whole page, so the source's `a` and `b` get the icon's name. */
function scopeIds(props: Shape['props'], name: string): Shape['props'] {
  const scope = (key: string, value: string) =>
    key === 'id' ? `${name}-${value}` : value.replace(/^(url\()?#/, `$&${name}-`);
  return Object.fromEntries(Object.entries(props).map(([key, value]) => [key, scope(key, value)]));
}

function iconExpression(name: string, shapes: Shape[]): string {
  const call = (type: string, props: object | null, children: Shape[]): string =>
    `React.createElement(${[type, JSON.stringify(props), ...children.map(element)].join(', ')})`;
  const element = ({ tag, props, children }: Shape) => call(`'${tag}'`, scopeIds(props, name), children);
  const drawing = shapes.length === 1 ? element(shapes[0]) : call('React.Fragment', null, shapes);
  return `createSvgIcon(${drawing}, '${name}')`;
}

const lines = (names: string[], line: (name: string) => string) => names.map(line).join('\n');

const COMMONJS_HEADER = `'use strict';
Object.defineProperty(exports, '__esModule', { value: true });`;

export const FORMATS: Record<'esm' | 'cjs', Format> = {
  esm: {
    type: 'module',
    folder: 'esm',
    icon: (name, shapes) => `'use client';
import * as React from 'react';
import { createSvgIcon } from '@lamella/material/utils';
export default ${iconExpression(name, shapes)};
`,
    index: (names) => `${lines(names, (name) => `export { default as ${name} } from './${name}.js';`)}\n`,
  },
  cjs: {
    type: 'commonjs',
    folder: '.',
    icon: (name, shapes) => `'use client';
${COMMONJS_HEADER}
const React = require('react');
const { createSvgIcon } = require('@lamella/material/utils');
exports.default = ${iconExpression(name, shapes)};
`,
    // Getters, so that a test runner loads only the icons that are used.
    index: (names) => `${COMMONJS_HEADER}
const lazy = (name, load) => Object.defineProperty(exports, name, { enumerable: true, get: () => load().default });
${lines(names, (name) => `lazy('${name}', () => require('./${name}.js'));`)}
`,
  },
};

const IMPORT_SVG_ICON = "import type SvgIcon from '@lamella/material/SvgIcon';";

/** The one declaration that every icon's path shares. */
export const ICON_DECLARATION = `${IMPORT_SVG_ICON}
declare const Icon: typeof SvgIcon;
export default Icon;
`;

export const indexDeclaration = (names: string[]): string => `${IMPORT_SVG_ICON}
export type SvgIconComponent = typeof SvgIcon;
${lines(names, (name) => `export declare const ${name}: SvgIconComponent;`)}
`;
