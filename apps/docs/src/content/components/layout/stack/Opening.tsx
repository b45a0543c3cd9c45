import Box from '@lamella/material/Box';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

const HOURS = { Weekdays: '08:00 to 18:00', Saturday: '09:00 to 14:00', Sunday: 'Closed' };

export default function Opening(): ReactElement {
  return (
    <Stack
      direction={{ xs: 'column', sm: 'row' }}
      spacing={{ xs: 1, sm: 3 }}
      divider={<Box sx={{ borderTop: 1, borderLeft: 1, borderColor: 'divider' }} />}
    >
      {Object.entries(HOURS).map(([days, hours]) => (
        <div key={days}>
          <Typography variant="body2" color="textSecondary">
            {days}
          </Typography>
          <Typography>{hours}</Typography>
        </div>
      ))}
    </Stack>
  );
}
