import DirectionsBoatIcon from '@lamella/icons/DirectionsBoat';
import FlightIcon from '@lamella/icons/Flight';
import TrainIcon from '@lamella/icons/Train';
import Tab from '@lamella/material/Tab';
import Tabs from '@lamella/material/Tabs';
import { useState, type ReactElement } from 'react';

export default function WithIcons(): ReactElement {
  const [tab, setTab] = useState(0);

  return (
    <Tabs
      aria-label="Travel by"
      variant="fullWidth"
      textColor="secondary"
      indicatorColor="secondary"
      value={tab}
      onChange={(_event, next: number) => setTab(next)}
      sx={{ maxWidth: 440, '& .MuiTab-root': { minWidth: 0 } }}
    >
      <Tab icon={<TrainIcon />} label="Train" />
      <Tab icon={<DirectionsBoatIcon />} label="Ferry" />
      <Tab icon={<FlightIcon />} label="Air" disabled />
    </Tabs>
  );
}
