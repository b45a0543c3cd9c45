import AirIcon from '@lamella/icons/Air';
import LightbulbIcon from '@lamella/icons/Lightbulb';
import WaterDropIcon from '@lamella/icons/WaterDrop';
import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemIcon from '@lamella/material/ListItemIcon';
import ListItemText from '@lamella/material/ListItemText';
import Paper from '@lamella/material/Paper';
import Switch from '@lamella/material/Switch';
import type { ReactElement } from 'react';

const SETTINGS = [
  { name: 'Misting', detail: 'Every two hours', icon: <WaterDropIcon />, on: true },
  { name: 'Grow lights', detail: 'From dusk', icon: <LightbulbIcon />, on: false },
  { name: 'Roof vents', detail: 'Above 26 °C', icon: <AirIcon />, on: true },
];

export default function Settings(): ReactElement {
  return (
    <Paper variant="outlined" sx={{ maxWidth: 360 }}>
      <List>
        {SETTINGS.map(({ name, detail, icon, on }) => (
          <ListItem key={name}>
            <ListItemIcon>{icon}</ListItemIcon>
            <ListItemText primary={name} secondary={detail} />
            <Switch edge="end" defaultChecked={on} slotProps={{ input: { 'aria-label': name } }} />
          </ListItem>
        ))}
      </List>
    </Paper>
  );
}
