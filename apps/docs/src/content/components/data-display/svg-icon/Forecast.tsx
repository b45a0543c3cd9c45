import AirIcon from '@lamella/icons/Air';
import ThunderstormIcon from '@lamella/icons/Thunderstorm';
import WaterDropIcon from '@lamella/icons/WaterDrop';
import WbSunnyIcon from '@lamella/icons/WbSunny';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Forecast(): ReactElement {
  return (
    <Stack direction="row" spacing={3} sx={{ alignItems: 'center' }}>
      <AirIcon fontSize="small" color="action" titleAccess="Windy" />
      <WaterDropIcon color="primary" titleAccess="Rain" />
      <ThunderstormIcon fontSize="large" color="secondary" titleAccess="Storms" />
      <WbSunnyIcon color="warning" titleAccess="Sunny" sx={{ fontSize: 56 }} />
    </Stack>
  );
}
