import FormatSizeIcon from '@lamella/icons/FormatSize';
import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import Popover from '@lamella/material/Popover';
import Slider from '@lamella/material/Slider';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

export default function TextSize(): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [size, setSize] = useState(16);

  return (
    <Stack spacing={2} sx={{ alignItems: 'flex-start' }}>
      <Typography style={{ fontSize: size }}>The fog lifted at noon.</Typography>
      <Button
        variant="outlined"
        startIcon={<FormatSizeIcon />}
        aria-haspopup="dialog"
        aria-expanded={anchor !== null}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        Text size
      </Button>
      <Popover
        open={anchor !== null}
        anchorEl={anchor}
        onClose={() => setAnchor(null)}
        anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}
        transformOrigin={{ vertical: -8, horizontal: 'left' }}
        slotProps={{ paper: { role: 'dialog', 'aria-label': 'Text size' } }}
      >
        <Box sx={{ display: 'flex', width: 240, px: 3, py: 2 }}>
          <Slider
            aria-label="Size in pixels"
            marks
            min={12}
            max={22}
            step={2}
            value={size}
            onChange={(_event, value) => setSize(value)}
          />
        </Box>
      </Popover>
    </Stack>
  );
}
