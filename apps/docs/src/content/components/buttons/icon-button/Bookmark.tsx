import BookmarkIcon from '@lamella/icons/Bookmark';
import BookmarkBorderIcon from '@lamella/icons/BookmarkBorder';
import IconButton from '@lamella/material/IconButton';
import Stack from '@lamella/material/Stack';
import Tooltip from '@lamella/material/Tooltip';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

export default function Bookmark(): ReactElement {
  const [saved, setSaved] = useState(false);

  return (
    <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
      <Typography>Coastal path, 14 km</Typography>
      <Tooltip title="Save route">
        <IconButton aria-pressed={saved} color={saved ? 'primary' : 'default'} onClick={() => setSaved(!saved)}>
          {saved ? <BookmarkIcon /> : <BookmarkBorderIcon />}
        </IconButton>
      </Tooltip>
    </Stack>
  );
}
