import AppBar from '@lamella/material/AppBar';
import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemText from '@lamella/material/ListItemText';
import Paper from '@lamella/material/Paper';
import Toolbar from '@lamella/material/Toolbar';
import Typography from '@lamella/material/Typography';
import useScrollTrigger from '@lamella/material/useScrollTrigger';
import { useState, type ReactElement } from 'react';

const LOCKS = Array.from({ length: 14 }, (_, index) => `Lock ${index + 1}, at ${index * 3 + 2} km`);

export default function RaisedBar(): ReactElement {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const scrolled = useScrollTrigger({ target: scroller ?? undefined, threshold: 0, disableHysteresis: true });

  return (
    <Paper
      ref={setScroller}
      variant="outlined"
      role="group"
      aria-label="Locks on the canal"
      tabIndex={0}
      sx={{ maxWidth: 360, height: 240, overflow: 'auto', isolation: 'isolate' }}
    >
      <AppBar position="sticky" color={scrolled ? 'primary' : 'inherit'} elevation={scrolled ? 4 : 0}>
        <Toolbar variant="dense" disableGutters sx={{ px: 2 }}>
          <Typography variant="h6" component="p">
            Along the canal
          </Typography>
        </Toolbar>
      </AppBar>
      <List dense>
        {LOCKS.map((lock) => (
          <ListItem key={lock}>
            <ListItemText primary={lock} />
          </ListItem>
        ))}
      </List>
    </Paper>
  );
}
