import { Box, Button, LinearProgress, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { formatNumber, isOpen, PORTS, tonnesOf, type Shipment } from './data';
import { Panel } from './Panel';
import { NO_FILTER, type Filter } from './rows';

/** The tonnes that each port's warehouse holds. */
const CAPACITY = 1000;

interface PortsProps {
  shipments: Shipment[];
  onShow: (filter: Filter) => void;
}

export function Ports({ shipments, onShow }: PortsProps): ReactElement {
  return (
    <Box
      sx={{ display: 'grid', gap: 'inherit', gridTemplateColumns: 'repeat(auto-fill, minmax(min(280px, 100%), 1fr))' }}
    >
      {PORTS.map((port) => {
        const expected = tonnesOf(shipments.filter((shipment) => shipment.port === port && isOpen(shipment)));
        return (
          <Panel
            key={port}
            title={port}
            action={
              <Button aria-label={`Shipments to ${port}`} onClick={() => onShow({ ...NO_FILTER, text: port })}>
                Shipments
              </Button>
            }
          >
            <LinearProgress
              aria-label="Warehouse space booked"
              variant="determinate"
              value={Math.min(100, (expected / CAPACITY) * 100)}
              sx={{ height: 8, borderRadius: 1, mb: 1.5 }}
            />
            <Typography variant="body2" color="textSecondary">
              {formatNumber(expected)} of {formatNumber(CAPACITY)} tonnes of space booked
            </Typography>
          </Panel>
        );
      })}
    </Box>
  );
}
