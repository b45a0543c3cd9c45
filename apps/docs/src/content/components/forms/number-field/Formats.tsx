import NumberField from '@lamella/material/NumberField';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Formats(): ReactElement {
  return (
    <Stack direction={{ xs: 'column', sm: 'row' }} spacing={3}>
      <NumberField
        label="Rent, in German notation"
        locale="de-DE"
        format={{ style: 'currency', currency: 'EUR' }}
        defaultValue={1250}
        min={0}
        step={25}
      />
      <NumberField
        label="Discount"
        variant="filled"
        format={{ style: 'percent' }}
        defaultValue={0.15}
        min={0}
        max={1}
      />
      <NumberField
        label="Distance"
        variant="standard"
        format={{ style: 'unit', unit: 'kilometer' }}
        defaultValue={21.1}
        step={0.1}
        hideSteppers
      />
    </Stack>
  );
}
