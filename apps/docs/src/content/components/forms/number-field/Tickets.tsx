import NumberField from '@lamella/material/NumberField';
import { useState, type ReactElement } from 'react';

const PRICE = 14;

export default function Tickets(): ReactElement {
  const [tickets, setTickets] = useState<number | null>(2);

  return (
    <NumberField
      label="Tickets"
      min={1}
      max={8}
      format={{ maximumFractionDigits: 0 }}
      value={tickets}
      onValueChange={setTickets}
      helperText={tickets === null ? 'Choose up to eight.' : `€${tickets * PRICE} in all`}
    />
  );
}
