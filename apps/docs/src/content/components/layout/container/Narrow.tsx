import Box from '@lamella/material/Box';
import Container from '@lamella/material/Container';
import Paper from '@lamella/material/Paper';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

export default function Narrow(): ReactElement {
  return (
    <Box sx={{ width: '100%', py: 3, bgcolor: 'action.hover' }}>
      <Container maxWidth="xs">
        <Paper sx={{ p: 3 }}>
          <Typography variant="h6" component="p" gutterBottom>
            The pool reopens in May
          </Typography>
          <Typography color="textSecondary">
            The new roof is on, and the tiles are next. Season tickets are extended by six weeks.
          </Typography>
        </Paper>
      </Container>
    </Box>
  );
}
