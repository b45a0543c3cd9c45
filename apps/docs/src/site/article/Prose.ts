import { styled, type CSSObject } from '@lamella/material';
import { CODE_SURFACE, CODE_TEXT } from '../code/codeStyles';
import { DIVIDER, FOCUS_RING, MONOSPACE, tint } from '../theme';

/** For what `apiContent` writes. */
const API_STYLES: CSSObject = {
  '& summary': { margin: '12px 0', fontWeight: 500, cursor: 'pointer' },
  '& .api table': { tableLayout: 'fixed' },
  '& .api thead th:first-of-type': { width: '29%' },
  '& .api thead th:nth-of-type(3)': { width: '19%' },
  '& .api tbody th': { fontWeight: 400 },
  '& .api tr:is(:target, :focus)': { background: tint(0.08) },
  '& .api :is(.name, .type)': { padding: 0, background: 'none', fontSize: '0.8125rem' },
  '& .api .type': { display: 'block', color: 'var(--mui-palette-primary-main)' },
  '& .api small': { display: 'block', color: 'var(--mui-palette-text-secondary)' },
  '& .classes': { display: 'flex', flexWrap: 'wrap', gap: '2px 8px', padding: 0, listStyle: 'none' },
  '& .classes li': { margin: 0, minWidth: 0 },
  '@media (max-width: 599px)': {
    '& .api thead': { display: 'none' },
    '& .api :is(table, tbody, tbody tr)': { display: 'block' },
    '& .api tbody tr': { padding: '10px 0', '&:first-of-type': { border: 0 } },
    '& .api tbody :is(th, td)': { display: 'block', paddingBlock: 0 },
    '& .api .name': { fontWeight: 700 },
    '& .api td:nth-of-type(2):not(:empty)::before': { content: '"Default: "' },
  },
};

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
  '& pre': { ...CODE_SURFACE, ...CODE_TEXT, borderRadius: 12, overflow: 'auto', whiteSpace: 'pre-wrap' },
  '& blockquote': { margin: '16px 0', padding: '2px 16px', borderLeft: `3px solid ${tint(1)}`, background: tint(0.06) },
  '& hr': { border: 0, borderTop: DIVIDER },
  '& .table': { margin: '16px 0', border: DIVIDER, borderRadius: 12, overflowX: 'auto', scrollbarWidth: 'thin' },
  '& table': { width: '100%', borderCollapse: 'collapse', fontSize: '0.875rem', lineHeight: 1.6 },
  '& :is(th, td)': { padding: '10px 14px', verticalAlign: 'top' },
  '& th:not([align])': { textAlign: 'start' },
  '& thead th': { fontWeight: 500, background: tint(0.05) },
  '& tbody tr': { borderTop: DIVIDER },
  ...API_STYLES,
});
