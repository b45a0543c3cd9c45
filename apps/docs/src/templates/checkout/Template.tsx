import CheckCircleIcon from '@lamella/icons/CheckCircle';
import {
  Alert,
  Box,
  Button,
  Container,
  CssBaseline,
  Stack,
  Step,
  StepLabel,
  Stepper,
  Typography,
} from '@lamella/material';
import type { ReactElement } from 'react';
import { BASKET, DELIVERIES, formatPrice, totalOf } from './order';
import { Delivery, Payment, Review } from './steps';
import { Summary } from './Summary';
import { useCheckout } from './useCheckout';

const STEPS = [
  { label: 'Delivery', title: 'Where should it go?', Fields: Delivery },
  { label: 'Payment', title: 'How will you pay?', Fields: Payment },
  { label: 'Review', title: 'Is everything right?', Fields: Review },
];

export default function Checkout(): ReactElement {
  const { step, status, orderNumber, heading, onSubmit, onRestart, ...fields } = useCheckout(BASKET);
  const { details, onEdit } = fields;
  const current = STEPS.at(step);
  const next = STEPS.at(step + 1);

  return (
    <Container component="main" sx={{ py: { xs: 3, md: 6 } }}>
      <CssBaseline enableColorScheme />
      <Typography variant="overline" component="p" color="primary" sx={{ fontWeight: 700, letterSpacing: '0.16em' }}>
        Slipware Pottery
      </Typography>
      <Typography variant="h4" component="h1" sx={{ fontWeight: 500, mb: 4 }}>
        Checkout
      </Typography>
      <Box
        sx={{
          display: 'grid',
          gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: '3fr 2fr' },
          gap: { xs: 4, md: 8 },
          alignItems: 'start',
        }}
      >
        <Stack spacing={3}>
          <Stepper activeStep={step} alternativeLabel>
            {STEPS.map(({ label }, index) => (
              <Step key={label} aria-current={index === step ? 'step' : undefined}>
                <StepLabel>{label}</StepLabel>
              </Step>
            ))}
          </Stepper>
          <Typography
            ref={heading}
            tabIndex={-1}
            variant="h5"
            component="h2"
            sx={{ outline: 0, display: 'flex', alignItems: 'center', gap: 1 }}
          >
            {!current && <CheckCircleIcon color="success" fontSize="large" />}
            {current?.title ?? 'Thank you for your order'}
          </Typography>
          {current ? (
            <Stack component="form" method="post" noValidate onSubmit={onSubmit} spacing={4}>
              <current.Fields {...fields} />
              {status === 'failed' && <Alert severity="error">The order did not go through. Try again.</Alert>}
              <Stack direction={{ xs: 'column', sm: 'row-reverse' }} sx={{ justifyContent: 'space-between', gap: 1 }}>
                <Button type="submit" variant="contained" size="large" disableElevation loading={status === 'placing'}>
                  {next ? `Continue to ${next.label.toLowerCase()}` : `Pay ${formatPrice(totalOf(BASKET, details))}`}
                </Button>
                {step > 0 && (
                  <Button size="large" disabled={status === 'placing'} onClick={() => onEdit(step - 1)}>
                    Back
                  </Button>
                )}
              </Stack>
            </Stack>
          ) : (
            <div>
              <Typography sx={{ mb: 3, overflowWrap: 'anywhere' }}>
                Order <strong>{orderNumber}</strong> will reach {details.city} in {DELIVERIES[details.delivery].time}.
                The receipt goes to <strong>{details.email}</strong>.
              </Typography>
              <Button variant="outlined" size="large" onClick={onRestart}>
                Start another order
              </Button>
            </div>
          )}
        </Stack>
        <Summary items={BASKET} details={details} />
      </Box>
    </Container>
  );
}
