import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import NoSsr from '.';

it.each([false, true])('NoSsr hydrates its fallback, then shows its children; defer: %s', (defer) => {
  const app = (
    <NoSsr defer={defer} fallback="Server">
      Browser
    </NoSsr>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  expect(container).toHaveTextContent('Server');
  render(app, { container, hydrate: true });
  expect(container).toHaveTextContent('Browser');
});
