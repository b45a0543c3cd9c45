import CheckIcon from '@lamella/icons/Check';
import { Button, Chip, Paper, Stack, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { billOf, formatDollars, seatPriceOf, type Plan, type Terms } from './plans';

interface PlanCardProps {
  plan: Plan;
  terms: Terms;
  onChoose: () => void;
}

export function PlanCard({ plan, terms, onChoose }: PlanCardProps): ReactElement {
  const { name, pitch, highlights, recommended, maxSeats } = plan;
  const fits = terms.seats <= maxSeats;
  return (
    <Paper
      component="section"
      aria-label={name}
      variant="outlined"
      sx={[
        { display: 'flex', flexDirection: 'column', gap: 3, p: 3, borderRadius: 4 },
        Boolean(recommended) && {
          borderColor: 'primary.main',
          outline: '1px solid',
          outlineColor: 'primary.main',
          boxShadow: 6,
        },
      ]}
    >
      <div>
        <Stack direction="row" sx={{ justifyContent: 'space-between', alignItems: 'center' }}>
          <Typography variant="h6" component="h2">
            {name}
          </Typography>
          {recommended && <Chip size="small" color="primary" label="Recommended" />}
        </Stack>
        <Typography color="textSecondary">{pitch}</Typography>
      </div>
      <div>
        <Typography color="textSecondary">
          <Typography component="span" variant="h3" color="textPrimary" sx={{ fontWeight: 500 }}>
            {formatDollars(seatPriceOf(plan, terms))}
          </Typography>{' '}
          a seat each month
        </Typography>
        <Typography variant="body2" sx={{ mt: 0.5 }}>
          {billOf(plan, terms)}
        </Typography>
      </div>
      <Stack component="ul" spacing={1.5} sx={{ m: 0, p: 0, flexGrow: 1 }}>
        {highlights.map((highlight) => (
          <Typography key={highlight} component="li" sx={{ display: 'flex', alignItems: 'center', gap: 1.5 }}>
            <CheckIcon color="primary" fontSize="small" />
            {highlight}
          </Typography>
        ))}
      </Stack>
      <Button
        variant={recommended ? 'contained' : 'outlined'}
        size="large"
        disableElevation
        disabled={!fits}
        onClick={onChoose}
      >
        {fits ? `Choose ${name}` : `Up to ${maxSeats} seats`}
      </Button>
    </Paper>
  );
}
