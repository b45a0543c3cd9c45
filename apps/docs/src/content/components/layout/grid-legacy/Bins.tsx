import Box from '@lamella/material/Box';
import GridLegacy from '@lamella/material/GridLegacy';
import Paper from '@lamella/material/Paper';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

const COLLECTIONS = { Paper: 'Monday', Glass: 'Wednesday', Compost: 'Friday' };

export default function Bins(): ReactElement {
  return (
    <Box>
      <GridLegacy container spacing={2}>
        {Object.entries(COLLECTIONS).map(([bin, day]) => (
          <GridLegacy key={bin} item xs={12} sm={4}>
            <Paper variant="outlined" sx={{ p: 2 }}>
              <Typography>{bin}</Typography>
              <Typography variant="body2" color="textSecondary">
                {day}
              </Typography>
            </Paper>
          </GridLegacy>
        ))}
      </GridLegacy>
    </Box>
  );
}
