import { createSvgIcon } from '@lamella/material/utils';
import packages from 'virtual:packages';
import { drawingOf, loadCatalogue, styleOfIcon } from '../icons/catalogue';

const MODULES: Record<string, () => Promise<object>> = {
  ...packages,
  react: () => import('react'),
  'react/jsx-runtime': () => import('react/jsx-runtime'),
  'react-dom': () => import('react-dom'),
  'react-transition-group': () => import('react-transition-group'),
  'framer-motion': () => import('framer-motion'),
  '@emotion/cache': () => import('@emotion/cache'),
  '@emotion/react': () => import('@emotion/react'),
  '@emotion/styled': () => import('@emotion/styled'),
};

async function importIcon(name: string): Promise<object> {
  const catalogue = await loadCatalogue(styleOfIcon(name));
  if (!Object.hasOwn(catalogue, name))
    throw new Error(`There is no icon named ${name}. The Icons page lists them all.`);
  return { default: createSvgIcon(drawingOf(catalogue[name]), name) };
}

/** What an edited demo gets when it imports this. */
export async function importModule(specifier: string): Promise<object> {
  // The page holds its demos' style sheets.
  if (/^\..*\.css$/.test(specifier)) return {};
  const icon = /^@lamella\/icons\/(.+)$/.exec(specifier)?.[1];
  if (icon) return importIcon(icon);
  if (Object.hasOwn(MODULES, specifier)) return MODULES[specifier]();
  throw new Error(
    `"${specifier}" cannot be imported here. A demo can import React, Emotion, Lamella's packages, and icons by path, such as @lamella/icons/Home.`,
  );
}
