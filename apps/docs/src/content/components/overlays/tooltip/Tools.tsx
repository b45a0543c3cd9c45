import CropIcon from '@lamella/icons/Crop';
import DrawIcon from '@lamella/icons/Draw';
import FormatColorFillIcon from '@lamella/icons/FormatColorFill';
import StraightenIcon from '@lamella/icons/Straighten';
import IconButton from '@lamella/material/IconButton';
import Stack from '@lamella/material/Stack';
import Tooltip from '@lamella/material/Tooltip';
import type { ReactElement } from 'react';

export default function Tools(): ReactElement {
  return (
    <Stack direction="row" spacing={1}>
      <Tooltip title="Pen" placement="left">
        <IconButton>
          <DrawIcon />
        </IconButton>
      </Tooltip>
      <Tooltip title="Fill" placement="top" arrow>
        <IconButton>
          <FormatColorFillIcon />
        </IconButton>
      </Tooltip>
      <Tooltip title="Measure">
        <IconButton>
          <StraightenIcon />
        </IconButton>
      </Tooltip>
      <Tooltip title="Crop" placement="right" arrow>
        <IconButton>
          <CropIcon />
        </IconButton>
      </Tooltip>
    </Stack>
  );
}
