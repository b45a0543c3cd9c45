import ExpandLessIcon from '@lamella/icons/ExpandLess';
import ExpandMoreIcon from '@lamella/icons/ExpandMore';
import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import Collapse from '@lamella/material/Collapse';
import Stack from '@lamella/material/Stack';
import { useId, useState, type ReactElement } from 'react';

export default function Details(): ReactElement {
  const id = useId();
  const [open, setOpen] = useState(false);

  return (
    <Box sx={{ maxWidth: 280 }}>
      <Button
        aria-expanded={open}
        aria-controls={id}
        onClick={() => setOpen(!open)}
        endIcon={open ? <ExpandLessIcon /> : <ExpandMoreIcon />}
      >
        Total €86
      </Button>
      <Collapse id={id} in={open}>
        <Stack spacing={1} sx={{ p: 1, typography: 'body2' }}>
          <span>Two nights, €72</span>
          <span>Linen, €10</span>
          <span>Visitor tax, €4</span>
        </Stack>
      </Collapse>
    </Box>
  );
}
