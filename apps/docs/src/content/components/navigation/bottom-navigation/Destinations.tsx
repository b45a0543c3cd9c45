import ConfirmationNumberIcon from '@lamella/icons/ConfirmationNumber';
import NotificationsIcon from '@lamella/icons/Notifications';
import RouteIcon from '@lamella/icons/Route';
import BottomNavigation from '@lamella/material/BottomNavigation';
import BottomNavigationAction from '@lamella/material/BottomNavigationAction';
import Paper from '@lamella/material/Paper';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const PAGES = [
  { name: 'Plan', icon: <RouteIcon />, text: 'Where to today?' },
  { name: 'Tickets', icon: <ConfirmationNumberIcon />, text: 'One day pass, valid until midnight.' },
  { name: 'Alerts', icon: <NotificationsIcon />, text: 'All lines are running on time.' },
];

export default function Destinations(): ReactElement {
  const [index, setIndex] = useState(0);

  return (
    <Paper variant="outlined" sx={{ maxWidth: 360, overflow: 'hidden' }}>
      <Typography align="center" sx={{ px: 2, py: 6, bgcolor: 'action.hover' }}>
        {PAGES[index].text}
      </Typography>
      <BottomNavigation
        component="nav"
        aria-label="Travel app"
        showLabels
        value={index}
        onChange={(_event, next: number) => setIndex(next)}
      >
        {PAGES.map(({ name, icon }, place) => (
          <BottomNavigationAction
            key={name}
            label={name}
            icon={icon}
            aria-current={place === index ? 'page' : undefined}
          />
        ))}
      </BottomNavigation>
    </Paper>
  );
}
