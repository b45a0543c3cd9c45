import ChevronLeftIcon from '@lamella/icons/ChevronLeft';
import ChevronRightIcon from '@lamella/icons/ChevronRight';
import CloseIcon from '@lamella/icons/Close';
import DownloadIcon from '@lamella/icons/Download';
import { Box, Dialog, DialogTitle, IconButton, Stack, Typography } from '@lamella/material';
import type { KeyboardEvent, ReactElement } from 'react';
import type { Picture } from './pictures';

interface ViewerProps {
  open: boolean;
  pictures: Picture[];
  picture: Picture;
  onShow: (picture: Picture) => void;
  onClose: () => void;
}

export function Viewer({ open, pictures, picture, onShow, onClose }: ViewerProps): ReactElement {
  const index = pictures.indexOf(picture);
  const move = (by: number): void => onShow(pictures[(index + by + pictures.length) % pictures.length]);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'ArrowLeft') move(-1);
    if (key === 'ArrowRight') move(1);
  }

  return (
    <Dialog
      open={open}
      onClose={onClose}
      onKeyDown={onKeyDown}
      fullWidth
      maxWidth="md"
      slotProps={{ paper: { sx: { m: 1, width: '100%', borderRadius: 3 } } }}
    >
      <Stack direction="row" sx={{ alignItems: 'center', px: 1 }}>
        <DialogTitle sx={{ flexGrow: 1, px: 1 }}>{picture.title}</DialogTitle>
        <IconButton aria-label="Download" href={picture.src} download={picture.title}>
          <DownloadIcon />
        </IconButton>
        <IconButton aria-label="Close" onClick={onClose}>
          <CloseIcon />
        </IconButton>
      </Stack>
      <Box
        component="img"
        src={picture.src}
        alt={picture.description}
        sx={{ width: '100%', minHeight: 0, objectFit: 'contain' }}
      />
      <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between', p: 1 }}>
        <IconButton aria-label="Previous picture" onClick={() => move(-1)}>
          <ChevronLeftIcon />
        </IconButton>
        <Typography role="status" variant="body2" color="textSecondary">
          {picture.title}, {index + 1} of {pictures.length}
        </Typography>
        <IconButton aria-label="Next picture" onClick={() => move(1)}>
          <ChevronRightIcon />
        </IconButton>
      </Stack>
    </Dialog>
  );
}
