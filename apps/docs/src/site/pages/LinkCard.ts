import { styled } from '@lamella/material';
import { DIVIDER, FOCUS_RING, tint } from '../theme';

export const LinkCard = styled('a')({
  display: 'block',
  padding: 16,
  border: DIVIDER,
  borderRadius: 12,
  color: 'inherit',
  textDecoration: 'none',
  overflowWrap: 'anywhere',
  '&:hover': { borderColor: tint(0.6), background: tint(0.04) },
  '&:focus-visible': FOCUS_RING,
});
