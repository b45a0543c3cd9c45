import Box from '@lamella/material/Box';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

export default function Article(): ReactElement {
  return (
    <Box sx={{ maxWidth: 480 }}>
      <Typography variant="overline" color="primary">
        Field notes
      </Typography>
      <Typography variant="h4" component="h3" gutterBottom>
        The swifts are back
      </Typography>
      <Typography gutterBottom>
        The first pair reached the church tower on Tuesday, four days earlier than last year. By Friday, nine of the
        twelve nest boxes were taken.
      </Typography>
      <Typography variant="body2" color="textSecondary">
        Two minutes to read
      </Typography>
    </Box>
  );
}
