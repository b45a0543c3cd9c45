import DirectionsBikeIcon from '@lamella/icons/DirectionsBike';
import DirectionsWalkIcon from '@lamella/icons/DirectionsWalk';
import TramIcon from '@lamella/icons/Tram';
import Stack from '@lamella/material/Stack';
import ToggleButton from '@lamella/material/ToggleButton';
import ToggleButtonGroup from '@lamella/material/ToggleButtonGroup';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const MINUTES = { walk: 48, cycle: 16, tram: 21 };
type Mode = keyof typeof MINUTES;

export default function TravelMode(): ReactElement {
  const [mode, setMode] = useState<Mode>('cycle');

  return (
    <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
      <ToggleButtonGroup
        exclusive
        color="primary"
        aria-label="Travel by"
        value={mode}
        onChange={(_event, next: Mode | null) => setMode(next ?? mode)}
      >
        <ToggleButton value="walk" aria-label="Walk">
          <DirectionsWalkIcon />
        </ToggleButton>
        <ToggleButton value="cycle" aria-label="Cycle">
          <DirectionsBikeIcon />
        </ToggleButton>
        <ToggleButton value="tram" aria-label="Tram">
          <TramIcon />
        </ToggleButton>
      </ToggleButtonGroup>
      <Typography role="status">{MINUTES[mode]} min</Typography>
    </Stack>
  );
}
