import { Box, Button, Stack, TextField, Typography } from '@lamella/material';
import { useState, type FormEvent, type ReactElement } from 'react';
import { SERIF } from './PostParts';

export function Newsletter(): ReactElement {
  const [subscriber, setSubscriber] = useState('');

  function subscribe(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    // Send the address to your mailing list here.
    setSubscriber(String(new FormData(event.currentTarget).get('email')));
    event.currentTarget.reset();
  }

  return (
    <Box
      sx={{
        display: 'grid',
        gridTemplateColumns: { md: '1fr 1fr' },
        alignItems: 'center',
        gap: 3,
        p: { xs: 3, md: 5 },
        borderRadius: 3,
        bgcolor: 'action.hover',
      }}
    >
      <div>
        <Typography variant="h5" component="h2" gutterBottom sx={SERIF}>
          A letter with each season
        </Typography>
        <Typography role="status" color="textSecondary" sx={{ overflowWrap: 'anywhere' }}>
          {subscriber
            ? `Thank you. The next letter goes to ${subscriber}.`
            : 'What to sow, what to pick, and what went wrong.'}
        </Typography>
      </div>
      <Stack component="form" method="post" onSubmit={subscribe} direction={{ xs: 'column', sm: 'row' }} spacing={1.5}>
        <TextField
          name="email"
          type="email"
          size="small"
          label="Email"
          autoComplete="email"
          color="success"
          required
          sx={{ flexGrow: 1 }}
        />
        <Button type="submit" variant="contained" color="success" disableElevation>
          Subscribe
        </Button>
      </Stack>
    </Box>
  );
}
