import AddIcon from '@lamella/icons/Add';
import Fab from '@lamella/material/Fab';
import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemText from '@lamella/material/ListItemText';
import Paper from '@lamella/material/Paper';
import { useState, type ReactElement } from 'react';

export default function Corner(): ReactElement {
  const [count, setCount] = useState(2);

  return (
    <Paper variant="outlined" sx={{ position: 'relative', isolation: 'isolate', maxWidth: 360 }}>
      <List tabIndex={0} aria-label="Samples" sx={{ height: 200, overflow: 'auto', pb: 9, boxSizing: 'border-box' }}>
        {Array.from({ length: count }, (_, index) => (
          <ListItem key={index}>
            <ListItemText primary={`Soil sample ${count - index}`} />
          </ListItem>
        ))}
      </List>
      <Fab
        color="primary"
        aria-label="Add a sample"
        onClick={() => setCount(count + 1)}
        sx={{ position: 'absolute', bottom: 16, insetInlineEnd: 16 }}
      >
        <AddIcon />
      </Fab>
    </Paper>
  );
}
