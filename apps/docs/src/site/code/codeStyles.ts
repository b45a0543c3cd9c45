import type { CSSObject } from '@lamella/material';
import { MONOSPACE } from '../theme';

const TEXT = '#e2ecec';

/** Code is light on dark in both schemes. The classes are those of `highlight`. */
export const CODE_SURFACE: CSSObject = {
  color: TEXT,
  background: '#111f22',
  colorScheme: 'dark',
  '& .c': { color: '#93a8ab' },
  '& .k': { color: '#f0a6ca' },
  '& .s': { color: '#b5e08c' },
  '& .n': { color: '#ffbe85' },
  '& .t': { color: '#6fd6dd' },
  '& .f': { color: '#9ec5ff' },
  '& .a': { color: '#f2d98a' },
  '& .p': { color: '#a9bcbf' },
  '& .x': { color: TEXT },
};

export const CODE_TEXT: CSSObject = {
  margin: 0,
  padding: 16,
  font: `0.8125rem / 1.65 ${MONOSPACE}`,
  letterSpacing: 0,
  tabSize: 2,
  '& code': { font: 'inherit' },
};

export const INNER_FOCUS_RING: CSSObject = { outline: '2px solid #6fd6dd', outlineOffset: -2 };
