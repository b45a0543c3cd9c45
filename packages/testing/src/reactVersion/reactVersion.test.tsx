import { createRequire } from 'node:module';
import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { expect, it } from 'vitest';

it('runs on the React that was asked for, in our code and in libraries', () => {
  const library = createRequire(createRequire(import.meta.url).resolve('@emotion/react'));
  const majors = [version, domVersion, library('react').version].map((full) => full.split('.')[0]);
  expect(majors).toEqual(Array(3).fill(process.env.REACT ?? '19'));
});
