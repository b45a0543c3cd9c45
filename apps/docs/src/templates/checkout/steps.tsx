import {
  Alert,
  Box,
  Button,
  FormControl,
  FormControlLabel,
  FormLabel,
  Radio,
  RadioGroup,
  Stack,
  TextField,
  Typography,
  type TextFieldProps,
} from '@lamella/material';
import type { ReactElement } from 'react';
import { COUNTRIES, DELIVERIES, formatFee, type Details } from './order';
import { digitsOf, formatExpiry, type Errors } from './validate';

export interface StepProps {
  details: Details;
  errors: Errors;
  onChange: (name: keyof Details, value: string) => void;
  onEdit: (step: number) => void;
}

const GRID = { display: 'grid', gap: 2.5, gridTemplateColumns: { xs: 'minmax(0, 1fr)', sm: '1fr 1fr' } };
const WIDE = { gridColumn: '1 / -1' };
const NUMERIC = { htmlInput: { inputMode: 'numeric' } } as const;

/** The props that tie a TextField to its value and its error. */
function bind({ details, errors, onChange }: StepProps, name: keyof Details, hint?: string): TextFieldProps {
  return {
    name,
    required: true,
    value: details[name],
    error: Boolean(errors[name]),
    helperText: errors[name] ?? hint,
    onChange: (event) => onChange(name, event.target.value),
  };
}

export function Delivery(step: StepProps): ReactElement {
  return (
    <Box sx={GRID}>
      <TextField
        {...bind(step, 'email', 'For the receipt.')}
        label="Email"
        type="email"
        autoComplete="email"
        sx={WIDE}
      />
      <TextField {...bind(step, 'name')} label="Full name" autoComplete="shipping name" />
      <TextField
        {...bind(step, 'country')}
        label="Country"
        autoComplete="shipping country"
        select
        slotProps={{ select: { native: true } }}
      >
        {Object.entries(COUNTRIES).map(([code, { name }]) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </TextField>
      <TextField {...bind(step, 'street')} label="Street and number" autoComplete="shipping address-line1" sx={WIDE} />
      <TextField {...bind(step, 'postcode')} label="Postcode" autoComplete="shipping postal-code" />
      <TextField {...bind(step, 'city')} label="Town or city" autoComplete="shipping address-level2" />
      <FormControl component="fieldset" sx={WIDE}>
        <FormLabel component="legend" sx={{ mb: 1 }}>
          Speed
        </FormLabel>
        <RadioGroup
          name="delivery"
          value={step.details.delivery}
          onChange={(_, value) => step.onChange('delivery', value)}
          sx={GRID}
        >
          {Object.entries(DELIVERIES).map(([value, { label, time, price }]) => (
            <FormControlLabel
              key={value}
              value={value}
              control={<Radio />}
              label={
                <>
                  {label}, {formatFee(price).toLowerCase()}{' '}
                  <Typography component="span" variant="body2" color="textSecondary" sx={{ display: 'block' }}>
                    {time}
                  </Typography>
                </>
              }
              sx={{
                m: 0,
                p: 1,
                border: 1,
                borderRadius: 2,
                borderColor: value === step.details.delivery ? 'primary.main' : 'divider',
              }}
            />
          ))}
        </RadioGroup>
      </FormControl>
    </Box>
  );
}

export function Payment(step: StepProps): ReactElement {
  return (
    <Box sx={GRID}>
      <Alert severity="info" role="note" sx={WIDE}>
        Nothing is charged or sent. Try 4242 4242 4242 4242, with any date to come.
      </Alert>
      <TextField {...bind(step, 'cardName')} label="Name on the card" autoComplete="cc-name" sx={WIDE} />
      <TextField
        {...bind(step, 'cardNumber')}
        label="Card number"
        autoComplete="cc-number"
        slotProps={NUMERIC}
        sx={WIDE}
      />
      <TextField {...bind(step, 'expiry', 'MM/YY')} label="Expiry date" autoComplete="cc-exp" slotProps={NUMERIC} />
      <TextField {...bind(step, 'securityCode')} label="Security code" autoComplete="cc-csc" slotProps={NUMERIC} />
    </Box>
  );
}

export function Review({ details, onEdit }: StepProps): ReactElement {
  const { name, street, postcode, city, country, email, delivery, cardName, cardNumber, expiry } = details;
  const sections = [
    {
      title: 'Delivery',
      lines: [
        name,
        street,
        `${postcode} ${city}, ${COUNTRIES[country].name}`,
        email,
        `${DELIVERIES[delivery].label}, ${DELIVERIES[delivery].time}`,
      ],
    },
    {
      title: 'Payment',
      lines: [cardName, `Card ending in ${digitsOf(cardNumber).slice(-4)}`, `Expires ${formatExpiry(expiry)}`],
    },
  ];
  return (
    <Box sx={GRID}>
      {sections.map(({ title, lines }, step) => (
        <Box key={title} sx={{ p: 2, border: 1, borderColor: 'divider', borderRadius: 2, overflowWrap: 'anywhere' }}>
          <Stack direction="row" sx={{ justifyContent: 'space-between', alignItems: 'center', mb: 1 }}>
            <Typography component="h3" sx={{ fontWeight: 500 }}>
              {title}
            </Typography>
            <Button size="small" aria-label={`Change ${title.toLowerCase()}`} onClick={() => onEdit(step)}>
              Change
            </Button>
          </Stack>
          {lines.map((line, index) => (
            <Typography key={index} color="textSecondary">
              {line}
            </Typography>
          ))}
        </Box>
      ))}
    </Box>
  );
}
