import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import InitColorSchemeScript from '.';
import { getInitColorSchemeScript } from '../styles';

/** Parses the script as a browser would, runs it, and returns the page that it marked. */
function run(element) {
  const page = new DOMParser().parseFromString(`<body>${renderToString(element)}`, 'text/html');
  new Function('document', page.querySelector('script').textContent)(page);
  return page;
}
const schemeAfter = (props) =>
  run(<InitColorSchemeScript {...props} />).documentElement.getAttribute('data-mui-color-scheme');

describe('InitColorSchemeScript', () => {
  it.each([
    ['class', '<html class="dark"></html>'],
    ['data', '<html data-dark=""></html>'],
    ['.is-%s', '<html class="is-dark"></html>'],
    ['[data-is-%s]', '<html data-is-dark=""></html>'],
    ['[data-mode="%s"]', '<html data-mode="dark"></html>'],
    ['media', '<html></html>'],
  ])('marks the page for %s', (attribute, expected) => {
    const page = run(getInitColorSchemeScript({ attribute, defaultMode: 'dark' }));
    expect(page.documentElement.cloneNode().outerHTML).toBe(expected);
  });

  it('reads the stored mode and scheme', () => {
    localStorage.setItem('mui-mode', 'dark');
    expect(schemeAfter({ defaultDarkColorScheme: 'night' })).toBe('night');
    localStorage.setItem('mui-color-scheme-dark', 'dusk');
    expect(schemeAfter()).toBe('dusk');
  });

  it('uses the default mode where storage holds junk or is blocked', () => {
    localStorage.setItem('mui-mode', 'constructor');
    expect(schemeAfter({ defaultMode: 'dark' })).toBe('dark');
    vi.spyOn(Storage.prototype, 'getItem').mockImplementation(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    expect(schemeAfter({ defaultMode: 'dark' })).toBe('dark');
  });

  it('takes a nonce and another element', () => {
    const page = run(<InitColorSchemeScript nonce="abc" attribute="class" colorSchemeNode="document.body" />);
    expect([page.querySelector('script').getAttribute('nonce'), page.body.className]).toEqual(['abc', 'light']);
  });

  it.each(['</script><img>', '<!--<script>', `'"\\\`\n\u2028$&`])('keeps %j as text', (text) => {
    localStorage.setItem(text, 'dark');
    expect(schemeAfter({ modeStorageKey: text, colorSchemeStorageKey: text, defaultDarkColorScheme: text })).toBe(text);
    const page = run(
      <>
        <InitColorSchemeScript attribute={text} />
        <main />
      </>,
    );
    expect([...page.body.children].map(({ localName }) => localName)).toEqual(['script', 'main']);
  });
});
