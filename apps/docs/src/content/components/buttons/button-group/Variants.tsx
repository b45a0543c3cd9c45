import AddIcon from '@lamella/icons/Add';
import RemoveIcon from '@lamella/icons/Remove';
import Button from '@lamella/material/Button';
import ButtonGroup from '@lamella/material/ButtonGroup';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Variants(): ReactElement {
  return (
    <Stack direction="row" useFlexGap spacing={3} sx={{ flexWrap: 'wrap', alignItems: 'center' }}>
      <ButtonGroup aria-label="Calendar">
        <Button>Earlier</Button>
        <Button>Today</Button>
        <Button>Later</Button>
      </ButtonGroup>
      <ButtonGroup variant="text" aria-label="Message">
        <Button>Reply</Button>
        <Button>Forward</Button>
      </ButtonGroup>
      <ButtonGroup variant="contained" orientation="vertical" size="small" aria-label="Map">
        <Button aria-label="Zoom in">
          <AddIcon />
        </Button>
        <Button aria-label="Zoom out">
          <RemoveIcon />
        </Button>
      </ButtonGroup>
    </Stack>
  );
}
