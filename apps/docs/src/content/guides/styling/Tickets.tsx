import { Box, styled } from '@lamella/material';
import type { ReactElement } from 'react';

const Ticket = styled('div', { shouldForwardProp: (prop) => prop !== 'used' })<{ used?: boolean }>(({ theme }) => ({
  ...theme.typography.h6,
  padding: theme.spacing(2, 3),
  border: `2px dashed ${(theme.vars ?? theme).palette.primary.main}`,
  borderRadius: theme.shape.borderRadius,
  variants: [{ props: { used: true }, style: { borderColor: 'currentColor', textDecoration: 'line-through' } }],
}));

export default function Tickets(): ReactElement {
  return (
    <Box sx={{ display: 'flex', flexDirection: { xs: 'column', sm: 'row' }, gap: 2 }}>
      <Ticket used>Friday</Ticket>
      <Ticket>Saturday</Ticket>
      <Ticket sx={{ bgcolor: 'primary.main', color: 'primary.contrastText', boxShadow: 4 }}>Sunday</Ticket>
    </Box>
  );
}
