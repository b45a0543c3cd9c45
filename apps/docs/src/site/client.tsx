import '@fontsource/roboto/latin-300.css';
import '@fontsource/roboto/latin-400.css';
import '@fontsource/roboto/latin-500.css';
import '@fontsource/roboto/latin-700.css';
import '@fontsource/roboto-mono/latin-400.css';
import { StrictMode } from 'react';
import { hydrateRoot, type HydrationOptions } from 'react-dom/client';
import { modules } from 'virtual:site';
import { App } from './App';
import { DemoBoundary } from './demo/DemoBoundary';
import type { Page } from './model';

const page = JSON.parse(document.getElementById('page-data')!.textContent!) as Page;

/** A mistake in a visitor's edit is shown beside the editor, and is not the site's error. */
const onCaughtError: HydrationOptions['onCaughtError'] = (error, { errorBoundary }) => {
  if (!(errorBoundary instanceof DemoBoundary && errorBoundary.props.Edited)) console.error(error);
};

void modules[page.url]!().then((module) =>
  hydrateRoot(
    document.getElementById('root')!,
    <StrictMode>
      <App first={{ page, module }} />
    </StrictMode>,
    { onCaughtError },
  ),
);
