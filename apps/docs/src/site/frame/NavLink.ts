import { styled } from '@lamella/material';
import { tint } from '../theme';

export const NavLink = styled('a')({
  display: 'block',
  padding: '6px 12px',
  borderRadius: 8,
  fontSize: '0.875rem',
  lineHeight: 1.45,
  color: 'var(--mui-palette-text-secondary)',
  textDecoration: 'none',
  overflowWrap: 'anywhere',
  '&:hover': { color: 'var(--mui-palette-text-primary)', background: 'var(--mui-palette-action-hover)' },
  '&[aria-current]': {
    color: 'var(--mui-palette-primary-main)',
    background: tint(0.1),
    fontWeight: 500,
    '@media (forced-colors: active)': { textDecoration: 'underline' },
  },
  '&:focus-visible': { outline: '2px solid var(--mui-palette-primary-main)', outlineOffset: -2 },
});
