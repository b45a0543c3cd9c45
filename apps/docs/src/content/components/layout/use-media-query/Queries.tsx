import Chip from '@lamella/material/Chip';
import Stack from '@lamella/material/Stack';
import useMediaQuery from '@lamella/material/useMediaQuery';
import type { ReactElement } from 'react';

export default function Queries(): ReactElement {
  const wide = useMediaQuery((theme) => theme.breakpoints.up('md'));
  const upright = useMediaQuery('(orientation: portrait)');
  const touch = useMediaQuery('(pointer: coarse)');

  return (
    <Stack direction="row" useFlexGap spacing={1} sx={{ flexWrap: 'wrap' }}>
      <Chip label={wide ? 'Wide window' : 'Narrow window'} />
      <Chip label={upright ? 'Portrait' : 'Landscape'} />
      <Chip label={touch ? 'Touch screen' : 'No touch screen'} />
    </Stack>
  );
}
