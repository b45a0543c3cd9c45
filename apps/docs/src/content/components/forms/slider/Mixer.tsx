import Slider from '@lamella/material/Slider';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

const SPEEDS = [0.5, 1, 1.5, 2].map((value) => ({ value, label: `${value}×` }));
const CHANNELS = { Voice: 80, Piano: 55, Bass: 65, Drums: 35 };

export default function Mixer(): ReactElement {
  return (
    <Stack spacing={4} sx={{ width: 220, mx: 2 }}>
      <Slider aria-label="Speed" defaultValue={1} min={0.5} max={2} step={null} marks={SPEEDS} track={false} />
      <Stack direction="row" sx={{ justifyContent: 'space-between', pt: 4 }}>
        {Object.entries(CHANNELS).map(([name, level]) => (
          <Stack key={name} spacing={2} sx={{ alignItems: 'center' }}>
            <Slider
              aria-label={name}
              orientation="vertical"
              size="small"
              color="secondary"
              defaultValue={level}
              sx={{ height: 120 }}
            />
            <Typography variant="caption">{name}</Typography>
          </Stack>
        ))}
      </Stack>
    </Stack>
  );
}
