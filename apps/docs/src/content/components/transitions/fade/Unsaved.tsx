import UndoIcon from '@lamella/icons/Undo';
import Chip from '@lamella/material/Chip';
import Fade from '@lamella/material/Fade';
import Stack from '@lamella/material/Stack';
import TextField from '@lamella/material/TextField';
import { useState, type ReactElement } from 'react';

const SAVED = 'Spring fair';

export default function Unsaved(): ReactElement {
  const [title, setTitle] = useState('Spring fair and auction');

  return (
    <Stack spacing={2} sx={{ alignItems: 'flex-start' }}>
      <TextField label="Event" value={title} onChange={(event) => setTitle(event.target.value)} />
      <Fade in={title !== SAVED} appear={false}>
        <Chip label="Changed: revert" icon={<UndoIcon />} onClick={() => setTitle(SAVED)} />
      </Fade>
    </Stack>
  );
}
