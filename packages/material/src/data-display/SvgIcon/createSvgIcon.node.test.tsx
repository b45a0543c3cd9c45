import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { createSvgIcon } from './createSvgIcon';

it('renders an icon and its styles on a server', () => {
  const Home = createSvgIcon(<path d="M0 0" />, 'Home');
  expect(renderToString(<Home />)).toMatch(/<style.*width:1em.*<svg.*MuiSvgIcon-root.*<path d="M0 0">/);
});
