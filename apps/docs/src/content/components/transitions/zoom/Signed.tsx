import VerifiedIcon from '@lamella/icons/Verified';
import Checkbox from '@lamella/material/Checkbox';
import FormControlLabel from '@lamella/material/FormControlLabel';
import Stack from '@lamella/material/Stack';
import Zoom from '@lamella/material/Zoom';
import { useState, type ReactElement } from 'react';

export default function Signed(): ReactElement {
  const [checked, setChecked] = useState(false);

  return (
    <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
      <FormControlLabel
        label="Brakes tested"
        control={<Checkbox checked={checked} onChange={(_event, next) => setChecked(next)} />}
      />
      <Zoom in={checked}>
        <VerifiedIcon color="success" fontSize="large" />
      </Zoom>
    </Stack>
  );
}
