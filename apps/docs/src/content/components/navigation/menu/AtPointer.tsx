import Menu from '@lamella/material/Menu';
import MenuItem from '@lamella/material/MenuItem';
import Paper from '@lamella/material/Paper';
import Typography from '@lamella/material/Typography';
import { useState, type MouseEvent, type ReactElement } from 'react';

export default function AtPointer(): ReactElement {
  const [point, setPoint] = useState({ top: 0, left: 0 });
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);

  function openAtPointer(event: MouseEvent): void {
    event.preventDefault();
    setPoint({ top: event.clientY, left: event.clientX });
    setOpen(true);
  }

  return (
    <>
      <Paper
        variant="outlined"
        tabIndex={0}
        onContextMenu={openAtPointer}
        sx={{ maxWidth: 360, py: 6, borderStyle: 'dashed' }}
      >
        <Typography align="center" color="textSecondary">
          Right-click the pinboard
        </Typography>
      </Paper>
      <Menu
        open={open}
        onClose={close}
        anchorReference="anchorPosition"
        anchorPosition={point}
        slotProps={{ list: { dense: true, 'aria-label': 'Pinboard' } }}
      >
        <MenuItem onClick={close}>Add a note here</MenuItem>
        <MenuItem onClick={close}>Add a picture here</MenuItem>
        <MenuItem onClick={close}>Tidy up</MenuItem>
      </Menu>
    </>
  );
}
