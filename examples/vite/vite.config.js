import InitColorSchemeScript from '@lamella/material/InitColorSchemeScript';
import react from '@vitejs/plugin-react';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { defineConfig } from 'vite';

// Marks the page with the stored mode before the app has loaded, so that a dark page never starts white.
const storedMode = {
  name: 'stored-mode',
  transformIndexHtml: (html) =>
    html.replace(
      '<!--stored-mode-->',
      renderToStaticMarkup(createElement(InitColorSchemeScript, { attribute: 'class' })),
    ),
};

export default defineConfig({ plugins: [react(), storedMode] });
