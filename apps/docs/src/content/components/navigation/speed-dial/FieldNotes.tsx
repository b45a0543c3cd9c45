import GestureIcon from '@lamella/icons/Gesture';
import MicIcon from '@lamella/icons/Mic';
import PhotoCameraIcon from '@lamella/icons/PhotoCamera';
import Paper from '@lamella/material/Paper';
import SpeedDial from '@lamella/material/SpeedDial';
import SpeedDialAction from '@lamella/material/SpeedDialAction';
import SpeedDialIcon from '@lamella/material/SpeedDialIcon';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const KINDS = [
  { name: 'Photo', icon: <PhotoCameraIcon /> },
  { name: 'Sound', icon: <MicIcon /> },
  { name: 'Sketch', icon: <GestureIcon /> },
];

export default function FieldNotes(): ReactElement {
  const [open, setOpen] = useState(false);
  const [status, setStatus] = useState('No notes yet.');

  function add(kind: string): void {
    setStatus(`${kind} added.`);
    setOpen(false);
  }

  return (
    <Paper variant="outlined" sx={{ position: 'relative', isolation: 'isolate', maxWidth: 360, height: 290 }}>
      <Typography role="status" color="textSecondary" sx={{ p: 2 }}>
        {status}
      </Typography>
      <SpeedDial
        ariaLabel="Add a field note"
        icon={<SpeedDialIcon />}
        open={open}
        onOpen={() => setOpen(true)}
        onClose={() => setOpen(false)}
        sx={{ position: 'absolute', bottom: 16, insetInlineEnd: 16 }}
      >
        {KINDS.map(({ name, icon }) => (
          <SpeedDialAction
            key={name}
            icon={icon}
            slotProps={{ tooltip: { title: name, open: true } }}
            onClick={() => add(name)}
          />
        ))}
      </SpeedDial>
    </Paper>
  );
}
