import { writeFileSync } from 'node:fs';

const { tokensStylesheet } = await import(new URL('../dist/esm/stylesheet.js', import.meta.url));
writeFileSync(new URL('../dist/tokens.css', import.meta.url), tokensStylesheet());
