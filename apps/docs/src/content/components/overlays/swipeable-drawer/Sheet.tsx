import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemText from '@lamella/material/ListItemText';
import SwipeableDrawer from '@lamella/material/SwipeableDrawer';
import { useState, type ReactElement } from 'react';

const DEPARTURES = {
  'Tram 4 to the zoo': 'In 2 minutes',
  'Bus 31 to the airport': 'In 7 minutes',
  'Tram 9 to the docks': 'In 12 minutes',
};

export default function Sheet(): ReactElement {
  const [open, setOpen] = useState(false);

  return (
    <>
      <Button variant="outlined" onClick={() => setOpen(true)}>
        Show departures
      </Button>
      <SwipeableDrawer
        anchor="bottom"
        aria-label="Departures"
        disableSwipeToOpen
        open={open}
        onOpen={() => setOpen(true)}
        onClose={() => setOpen(false)}
        slotProps={{ paper: { sx: { maxWidth: 480, mx: 'auto', borderRadius: '16px 16px 0 0' } } }}
      >
        <Box sx={{ width: 32, height: 4, mx: 'auto', mt: 2, borderRadius: 1, bgcolor: 'text.disabled' }} />
        <List>
          {Object.entries(DEPARTURES).map(([line, time]) => (
            <ListItem key={line}>
              <ListItemText primary={line} secondary={time} />
            </ListItem>
          ))}
        </List>
        <Button onClick={() => setOpen(false)} sx={{ m: 1 }}>
          Close
        </Button>
      </SwipeableDrawer>
    </>
  );
}
