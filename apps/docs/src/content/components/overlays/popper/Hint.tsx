import Fade from '@lamella/material/Fade';
import Paper from '@lamella/material/Paper';
import Popper from '@lamella/material/Popper';
import TextField from '@lamella/material/TextField';
import { useId, useState, type ReactElement } from 'react';

const GAP = [{ name: 'offset', options: { offset: [0, 8] } }];

export default function Hint(): ReactElement {
  const hintId = useId();
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [open, setOpen] = useState(false);

  return (
    <>
      <TextField
        ref={setAnchor}
        label="Frame number"
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={(event) => event.key === 'Escape' && setOpen(false)}
        slotProps={{ htmlInput: { 'aria-describedby': open ? hintId : undefined } }}
      />
      <Popper
        id={hintId}
        open={open}
        anchorEl={anchor}
        placement="bottom-start"
        modifiers={GAP}
        transition
        sx={{ zIndex: 'tooltip' }}
      >
        {({ TransitionProps }) => (
          <Fade {...TransitionProps}>
            <Paper elevation={4} sx={{ maxWidth: 240, p: 2, typography: 'body2' }}>
              Turn the bicycle over. The number is stamped between the pedals.
            </Paper>
          </Fade>
        )}
      </Popper>
    </>
  );
}
