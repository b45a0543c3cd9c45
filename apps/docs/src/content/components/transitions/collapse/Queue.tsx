import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import Collapse from '@lamella/material/Collapse';
import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemText from '@lamella/material/ListItemText';
import Stack from '@lamella/material/Stack';
import { useState, type ReactElement } from 'react';
import { TransitionGroup } from 'react-transition-group';

export default function Queue(): ReactElement {
  const [first, setFirst] = useState(41);
  const [last, setLast] = useState(43);
  const tickets = Array.from({ length: last - first + 1 }, (_, index) => first + index);

  return (
    <Box sx={{ maxWidth: 280 }}>
      <Stack direction="row" spacing={1}>
        <Button variant="outlined" onClick={() => setLast(last + 1)}>
          Join
        </Button>
        <Button disabled={tickets.length === 0} onClick={() => setFirst(first + 1)}>
          Serve next
        </Button>
      </Stack>
      <List>
        <TransitionGroup component={null}>
          {tickets.map((ticket) => (
            <Collapse key={ticket} component="li">
              <ListItem component="div" divider>
                <ListItemText primary={`Ticket ${ticket}`} />
              </ListItem>
            </Collapse>
          ))}
        </TransitionGroup>
      </List>
    </Box>
  );
}
