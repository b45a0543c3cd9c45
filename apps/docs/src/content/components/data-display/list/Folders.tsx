import DashboardIcon from '@lamella/icons/Dashboard';
import ExpandMoreIcon from '@lamella/icons/ExpandMore';
import GrassIcon from '@lamella/icons/Grass';
import Collapse from '@lamella/material/Collapse';
import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemButton from '@lamella/material/ListItemButton';
import ListItemIcon from '@lamella/material/ListItemIcon';
import ListItemText from '@lamella/material/ListItemText';
import Paper from '@lamella/material/Paper';
import { useState, type ReactElement } from 'react';

const FIELDS = ['North meadow', 'Orchard'];

export default function Folders(): ReactElement {
  const [page, setPage] = useState('Overview');
  const [open, setOpen] = useState(true);
  const leadTo = (name: string) => ({
    selected: page === name,
    'aria-current': page === name,
    onClick: () => setPage(name),
  });

  return (
    <Paper component="nav" aria-label="Farm" variant="outlined" sx={{ maxWidth: 300 }}>
      <List>
        <ListItem disablePadding>
          <ListItemButton {...leadTo('Overview')}>
            <ListItemIcon>
              <DashboardIcon />
            </ListItemIcon>
            <ListItemText primary="Overview" />
          </ListItemButton>
        </ListItem>
        <ListItem disablePadding sx={{ display: 'block' }}>
          <ListItemButton aria-expanded={open} onClick={() => setOpen(!open)}>
            <ListItemIcon>
              <GrassIcon />
            </ListItemIcon>
            <ListItemText primary="Fields" />
            <ExpandMoreIcon sx={{ rotate: open ? '180deg' : '0deg' }} />
          </ListItemButton>
          <Collapse in={open}>
            <List disablePadding>
              {FIELDS.map((field) => (
                <ListItem key={field} disablePadding>
                  <ListItemButton {...leadTo(field)}>
                    <ListItemText inset primary={field} />
                  </ListItemButton>
                </ListItem>
              ))}
            </List>
          </Collapse>
        </ListItem>
      </List>
    </Paper>
  );
}
