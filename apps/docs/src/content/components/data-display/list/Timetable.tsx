import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemText from '@lamella/material/ListItemText';
import ListSubheader from '@lamella/material/ListSubheader';
import Paper from '@lamella/material/Paper';
import type { ReactElement } from 'react';

const SAILINGS = {
  Morning: ['06:10', '07:40', '09:10', '10:40'],
  Afternoon: ['12:10', '13:40', '15:10', '16:40'],
  Evening: ['18:10', '19:40', '21:10'],
};

export default function Timetable(): ReactElement {
  return (
    <Paper
      variant="outlined"
      role="group"
      aria-label="Sailings"
      tabIndex={0}
      sx={{ maxWidth: 300, height: 240, overflow: 'auto' }}
    >
      {Object.entries(SAILINGS).map(([part, times]) => (
        <List key={part} dense subheader={<ListSubheader>{part}</ListSubheader>}>
          {times.map((time) => (
            <ListItem key={time}>
              <ListItemText primary={`${time} to the islands`} />
            </ListItem>
          ))}
        </List>
      ))}
    </Paper>
  );
}
