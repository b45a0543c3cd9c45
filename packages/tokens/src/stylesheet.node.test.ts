import { expect, it } from 'vitest';
import { tokensStylesheet } from './stylesheet';

it.each([
  '--lamella-color-deepPurple-A200: #7c4dff;',
  '--lamella-type-h1-fontSize: 6rem;',
  '--lamella-type-h1-letterSpacing: -0.01562em;',
  '--lamella-spacing: 8px;',
  '--lamella-shape-borderRadius: 4px;',
  '--lamella-shadow-1: 0px 2px 1px -1px rgba(0,0,0,0.2),0px 1px 1px 0px rgba(0,0,0,0.14),0px 1px 3px 0px rgba(0,0,0,0.12);',
  '--lamella-duration-short: 250ms;',
  '--lamella-zIndex-modal: 1300;',
  '--lamella-breakpoint-md: 900px;',
])('the stylesheet declares %s', (declaration) => {
  expect(tokensStylesheet()).toContain(declaration);
});
