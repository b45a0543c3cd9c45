import Button from '@lamella/material/Button';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Variants(): ReactElement {
  return (
    <Stack spacing={2}>
      <Stack direction="row" useFlexGap spacing={2} sx={{ flexWrap: 'wrap' }}>
        <Button variant="contained">Publish</Button>
        <Button variant="outlined">Preview</Button>
        <Button>Discard</Button>
      </Stack>
      <Stack direction="row" useFlexGap spacing={2} sx={{ flexWrap: 'wrap' }}>
        <Button variant="contained" disabled>
          Publish
        </Button>
        <Button variant="outlined" disabled>
          Preview
        </Button>
        <Button disabled>Discard</Button>
      </Stack>
    </Stack>
  );
}
