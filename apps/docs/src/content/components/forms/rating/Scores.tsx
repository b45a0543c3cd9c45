import WhatshotIcon from '@lamella/icons/Whatshot';
import Box from '@lamella/material/Box';
import Rating from '@lamella/material/Rating';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

export default function Scores(): ReactElement {
  return (
    <Box sx={{ display: 'grid', gridTemplateColumns: 'auto auto', justifyContent: 'start', columnGap: 3, rowGap: 1 }}>
      <Typography>Average</Typography>
      <Rating readOnly value={4.3} precision={0.1} />
      <Typography>Heat</Typography>
      <Rating
        readOnly
        value={2}
        max={3}
        icon={<WhatshotIcon fontSize="inherit" />}
        emptyIcon={<WhatshotIcon fontSize="inherit" />}
        getLabelText={(value) => `Heat ${value} of 3`}
        sx={{ color: 'error.main' }}
      />
    </Box>
  );
}
