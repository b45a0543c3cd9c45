import { Box, Button, Collapse, List, ListItem, ListItemText } from '@lamella/material';
import { useState, type ReactElement } from 'react';
import { TransitionGroup } from 'react-transition-group';

const STOPS = ['Harbour', 'Market', 'Museum', 'University', 'Observatory'];

export default function Stops(): ReactElement {
  const [count, setCount] = useState(2);
  return (
    <Box sx={{ width: 1, maxWidth: 320 }}>
      <Button onClick={() => setCount(Math.min(count + 1, STOPS.length))}>Add a stop</Button>
      <Button onClick={() => setCount(Math.max(count - 1, 1))}>Remove one</Button>
      <List>
        <TransitionGroup component={null}>
          {STOPS.slice(0, count).map((stop) => (
            <Collapse key={stop} component="li">
              <ListItem component="div" divider>
                <ListItemText primary={stop} />
              </ListItem>
            </Collapse>
          ))}
        </TransitionGroup>
      </List>
    </Box>
  );
}
