import Button from '@lamella/material/Button';
import Dialog from '@lamella/material/Dialog';
import DialogActions from '@lamella/material/DialogActions';
import DialogContent from '@lamella/material/DialogContent';
import DialogTitle from '@lamella/material/DialogTitle';
import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemText from '@lamella/material/ListItemText';
import useMediaQuery from '@lamella/material/useMediaQuery';
import { useState, type ReactElement } from 'react';

const RULES = {
  Arrival: 'Sign the book, and take the lowest free bunk.',
  Boots: 'Leave them in the porch. Slippers are in the chest.',
  Water: 'The tank is filled by rain, so wash with a bowl.',
  Stove: 'Split as much wood as you burn.',
  Food: 'Keep it in the tins, or share it with the mice.',
  Quiet: 'Lights go out at ten, for those who climb at four.',
  Weather: 'The forecast comes over the radio at seven.',
  Rubbish: 'Carry down whatever you carried up.',
  Leaving: 'Close the shutters, and write down your route.',
};

export default function HouseRules(): ReactElement {
  const [open, setOpen] = useState(false);
  const small = useMediaQuery((theme) => theme.breakpoints.down('sm'));

  return (
    <>
      <Button variant="outlined" onClick={() => setOpen(true)}>
        Read the hut rules
      </Button>
      <Dialog
        open={open}
        onClose={() => setOpen(false)}
        fullScreen={small}
        slotProps={{ paper: { sx: { height: { sm: 440 } } } }}
      >
        <DialogTitle>Hut rules</DialogTitle>
        <DialogContent dividers tabIndex={0}>
          <List disablePadding>
            {Object.entries(RULES).map(([topic, rule]) => (
              <ListItem key={topic} disableGutters>
                <ListItemText primary={topic} secondary={rule} />
              </ListItem>
            ))}
          </List>
        </DialogContent>
        <DialogActions>
          <Button onClick={() => setOpen(false)}>Close</Button>
        </DialogActions>
      </Dialog>
    </>
  );
}
