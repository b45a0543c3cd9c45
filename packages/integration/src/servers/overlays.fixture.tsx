import * as kit from '@lamella/material';
import { useState } from 'react';

const { Autocomplete, Button, ClickAwayListener, Dialog, DialogTitle, Menu, MenuItem, TextField, Tooltip } = kit;

/** One of each thing that leaves its place in the tree, moves focus or listens to the document. */
export function Overlays() {
  const [dialog, setDialog] = useState(false);
  const [anchor, setAnchor] = useState(null);
  const [note, setNote] = useState(false);
  return (
    <div style={{ minHeight: 2000 }}>
      <p>Elsewhere</p>
      <Button variant="contained" onClick={() => setDialog(true)}>
        Rename
      </Button>
      <Dialog open={dialog} onClose={() => setDialog(false)}>
        <DialogTitle>New name</DialogTitle>
        <TextField label="Name" autoFocus />
        <Button onClick={() => setDialog(false)}>Save</Button>
      </Dialog>

      <Tooltip title="More actions" describeChild>
        <Button onClick={(event) => setAnchor(event.currentTarget)}>Actions</Button>
      </Tooltip>
      <Menu anchorEl={anchor} open={Boolean(anchor)} onClose={() => setAnchor(null)}>
        <MenuItem>Copy</MenuItem>
        <MenuItem>Paste</MenuItem>
      </Menu>

      <ClickAwayListener onClickAway={() => setNote(false)}>
        <span>
          <Button onClick={() => setNote(true)}>Note</Button>
          {note && <output>Remember</output>}
        </span>
      </ClickAwayListener>

      <TextField select label="Fruit" defaultValue="apple">
        <MenuItem value="apple">Apple</MenuItem>
        <MenuItem value="pear">Pear</MenuItem>
      </TextField>
      <Autocomplete options={['Oslo', 'Paris']} renderInput={(params) => <TextField {...params} label="City" />} />
    </div>
  );
}
