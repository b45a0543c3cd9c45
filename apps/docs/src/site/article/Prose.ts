import { styled } from '@lamella/material';
import { CODE_SURFACE, CODE_TEXT } from '../code/codeStyles';
import { DIVIDER, FOCUS_RING, MONOSPACE, tint } from '../theme';

/** Styles plain HTML, as Markdown makes it. Demos stay outside, so that none of this reaches them. */
export const Prose = styled('div')({
  lineHeight: 1.7,
  overflowWrap: 'break-word',
  '& :is(h2, h3, h4)': { margin: '32px 0 8px', fontSize: '1rem', fontWeight: 500, lineHeight: 1.3 },
  '& h2': { marginTop: 48, fontSize: '1.625rem', fontWeight: 700, letterSpacing: '-0.015em' },
  '& h3': { fontSize: '1.25rem' },
  '& :is(p, ul, ol)': { margin: '12px 0' },
  '& :is(ul, ol)': { paddingLeft: 24 },
  '& li': { margin: '6px 0' },
  '& a': { color: 'var(--mui-palette-primary-main)', textUnderlineOffset: 3, textDecorationColor: tint(0.5) },
  '& a:hover': { textDecorationColor: 'currentColor' },
  '& a.self': { color: 'inherit', textDecoration: 'none' },
  '& a.self:is(:hover, :focus-visible)::after': { content: '" #" / ""', color: 'var(--mui-palette-primary-main)' },
  '& :focus-visible:not([tabindex="-1"])': FOCUS_RING,
  '& :is(code, kbd)': { fontFamily: MONOSPACE, fontSize: '0.85em', letterSpacing: 0 },
  '& :not(pre) > code': { padding: '1px 4px', borderRadius: 4, background: tint(0.08) },
  '& kbd': { padding: '1px 6px', border: DIVIDER, borderBottomWidth: 2, borderRadius: 6 },
  '& pre': { ...CODE_SURFACE, ...CODE_TEXT, borderRadius: 12, overflow: 'auto' },
  '& blockquote': { margin: '16px 0', padding: '2px 16px', borderLeft: `3px solid ${tint(1)}`, background: tint(0.06) },
  '& hr': { border: 0, borderTop: DIVIDER },
  '& .table': { margin: '16px 0', border: DIVIDER, borderRadius: 12, overflowX: 'auto', scrollbarWidth: 'thin' },
  '& table': { width: '100%', borderCollapse: 'collapse', fontSize: '0.875rem', lineHeight: 1.6 },
  '& :is(th, td)': { padding: '10px 14px', verticalAlign: 'top' },
  '& th:not([align])': { textAlign: 'start' },
  '& thead th': { fontWeight: 500, background: tint(0.05) },
  '& tbody tr': { borderTop: DIVIDER },
});
