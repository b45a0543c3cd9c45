import { Box, Divider, Stack, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { DELIVERIES, formatFee, formatPrice, subtotalOf, totalOf, type Details, type Item } from './order';

export function Summary({ items, details }: { items: Item[]; details: Details }): ReactElement {
  return (
    <Stack
      component="section"
      aria-label="Your order"
      spacing={2.5}
      sx={{ p: { xs: 2, sm: 3 }, borderRadius: 4, bgcolor: 'action.hover', position: { md: 'sticky' }, top: 24 }}
    >
      <Typography variant="h6" component="h2">
        Your order
      </Typography>
      <Stack component="ul" spacing={2} sx={{ p: 0 }}>
        {items.map(({ name, detail, price, quantity, glaze, outline }) => (
          <Stack key={name} component="li" direction="row" sx={{ alignItems: 'center', gap: 1.5 }}>
            <svg aria-hidden viewBox="0 0 48 48" width={56} fill={glaze} style={{ flex: 'none' }}>
              <rect width={48} height={48} rx={10} opacity={0.18} />
              <path d={outline} />
            </svg>
            <Box sx={{ flexGrow: 1 }}>
              <Typography>
                {quantity} × {name}
              </Typography>
              <Typography variant="body2" color="textSecondary">
                {detail}
              </Typography>
            </Box>
            <Typography>{formatPrice(price * quantity)}</Typography>
          </Stack>
        ))}
      </Stack>
      <Divider />
      <Box
        component="dl"
        sx={{
          display: 'grid',
          gridTemplateColumns: '1fr auto',
          gap: 1,
          '& dd': { m: 0, textAlign: 'end' },
          '& > :nth-last-of-type(1)': { typography: 'h6' },
        }}
      >
        <dt>Subtotal</dt>
        <dd>{formatPrice(subtotalOf(items))}</dd>
        <dt>Delivery</dt>
        <dd>{formatFee(DELIVERIES[details.delivery].price)}</dd>
        <dt>Total, with tax</dt>
        <dd aria-live="polite">{formatPrice(totalOf(items, details))}</dd>
      </Box>
    </Stack>
  );
}
