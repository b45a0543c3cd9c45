import Drawer from '@lamella/material/Drawer';
import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemButton from '@lamella/material/ListItemButton';
import ListItemText from '@lamella/material/ListItemText';
import Paper from '@lamella/material/Paper';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const PAGES = {
  Loans: 'Three books are due on Friday.',
  Holds: 'One atlas is waiting at the desk.',
  Fees: 'You owe nothing.',
};
const NAMES = Object.keys(PAGES) as (keyof typeof PAGES)[];

export default function Sidebar(): ReactElement {
  const [page, setPage] = useState(NAMES[0]);

  return (
    <Paper variant="outlined" sx={{ display: 'flex', maxWidth: 520, height: 220, overflow: 'hidden' }}>
      <Drawer
        variant="permanent"
        slotProps={{ paper: { sx: { position: 'static', zIndex: 'auto', width: { xs: 96, sm: 160 } } } }}
      >
        <List>
          {NAMES.map((name) => (
            <ListItem key={name} disablePadding>
              <ListItemButton selected={name === page} aria-current={name === page} onClick={() => setPage(name)}>
                <ListItemText primary={name} />
              </ListItemButton>
            </ListItem>
          ))}
        </List>
      </Drawer>
      <Typography sx={{ p: 2 }}>{PAGES[page]}</Typography>
    </Paper>
  );
}
