import AcUnitIcon from '@lamella/icons/AcUnit';
import WhatshotIcon from '@lamella/icons/Whatshot';
import Box from '@lamella/material/Box';
import Slider from '@lamella/material/Slider';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const degrees = (value: number): string => `${value.toFixed(1)} °C`;

export default function Thermostat(): ReactElement {
  const [target, setTarget] = useState(19.5);

  return (
    <Box sx={{ maxWidth: 320 }}>
      <Typography variant="h4" component="p" align="center">
        {degrees(target)}
      </Typography>
      <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
        <AcUnitIcon color="action" />
        <Slider
          aria-label="Temperature"
          getAriaValueText={degrees}
          min={12}
          max={28}
          step={0.5}
          shiftStep={2}
          value={target}
          onChange={(_event, value) => setTarget(value)}
        />
        <WhatshotIcon color="action" />
      </Stack>
    </Box>
  );
}
