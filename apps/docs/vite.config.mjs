import InitColorSchemeScript from '@lamella/material/InitColorSchemeScript';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { defineConfig } from 'vite';

/** Marks the page with the stored colour scheme before its first paint. */
const colorSchemeScript = {
  name: 'color-scheme-script',
  transformIndexHtml: (html) =>
    html.replace('<!--color-scheme-->', () =>
      renderToStaticMarkup(createElement(InitColorSchemeScript, { attribute: 'class' })),
    ),
};

export default defineConfig({
  plugins: [colorSchemeScript],
  esbuild: { jsx: 'automatic' },
  build: {
    rollupOptions: {
      input: ['index.html', 'gallery.html', 'headless.html'],
      // 'use client' means nothing in an app with no server components.
      onwarn: (warning, warn) => warning.code !== 'MODULE_LEVEL_DIRECTIVE' && warn(warning),
    },
  },
});
