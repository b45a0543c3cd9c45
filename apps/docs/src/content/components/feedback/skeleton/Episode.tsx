import PodcastsIcon from '@lamella/icons/Podcasts';
import Avatar from '@lamella/material/Avatar';
import Box from '@lamella/material/Box';
import FormControlLabel from '@lamella/material/FormControlLabel';
import Skeleton from '@lamella/material/Skeleton';
import Stack from '@lamella/material/Stack';
import Switch from '@lamella/material/Switch';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

export default function Episode(): ReactElement {
  const [loading, setLoading] = useState(true);

  return (
    <Stack spacing={2} sx={{ maxWidth: 360 }}>
      <Stack direction="row" spacing={2} aria-busy={loading} sx={{ alignItems: 'center' }}>
        {loading ? (
          <Skeleton variant="rounded" width={64} height={64} />
        ) : (
          <Avatar variant="rounded" sx={{ width: 64, height: 64, bgcolor: 'secondary.main' }}>
            <PodcastsIcon />
          </Avatar>
        )}
        <Box sx={{ flex: 1 }}>
          <Typography>{loading ? <Skeleton /> : 'How bridges breathe'}</Typography>
          <Typography variant="body2" color="textSecondary">
            {loading ? <Skeleton width="60%" /> : 'Episode 12, 38 minutes'}
          </Typography>
        </Box>
      </Stack>
      <FormControlLabel
        label="Loading"
        control={<Switch checked={loading} onChange={(_event, checked) => setLoading(checked)} />}
      />
    </Stack>
  );
}
