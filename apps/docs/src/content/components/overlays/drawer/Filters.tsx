import TuneIcon from '@lamella/icons/Tune';
import Button from '@lamella/material/Button';
import Checkbox from '@lamella/material/Checkbox';
import Drawer from '@lamella/material/Drawer';
import FormControlLabel from '@lamella/material/FormControlLabel';
import FormGroup from '@lamella/material/FormGroup';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useId, useState, type ReactElement } from 'react';

const FEATURES = ['Balcony', 'Lift', 'Pets allowed', 'Furnished'];

export default function Filters(): ReactElement {
  const titleId = useId();
  const [open, setOpen] = useState(false);

  return (
    <>
      <Button variant="outlined" startIcon={<TuneIcon />} onClick={() => setOpen(true)}>
        Filter flats
      </Button>
      <Drawer keepMounted anchor="right" open={open} onClose={() => setOpen(false)} aria-labelledby={titleId}>
        <Stack spacing={2} sx={{ width: 260, p: 3 }}>
          <Typography id={titleId} variant="h6" component="h2">
            Must have
          </Typography>
          <FormGroup>
            {FEATURES.map((feature) => (
              <FormControlLabel key={feature} control={<Checkbox />} label={feature} />
            ))}
          </FormGroup>
          <Button variant="contained" onClick={() => setOpen(false)}>
            Show flats
          </Button>
        </Stack>
      </Drawer>
    </>
  );
}
