import '@fontsource/roboto/latin-300.css';
import '@fontsource/roboto/latin-400.css';
import '@fontsource/roboto/latin-500.css';
import '@fontsource/roboto/latin-700.css';
import '@fontsource/roboto-mono/latin-400.css';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { modules } from 'virtual:site';
import { App } from './App';
import type { Page } from './model';

const page = JSON.parse(document.getElementById('page-data')!.textContent!) as Page;

void modules[page.url]!().then((module) =>
  hydrateRoot(
    document.getElementById('root')!,
    <StrictMode>
      <App first={{ page, module }} />
    </StrictMode>,
  ),
);
