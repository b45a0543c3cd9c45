import Button from '@lamella/material/Button';
import Stack from '@lamella/material/Stack';
import { createSvgIcon } from '@lamella/material/utils';
import type { ReactElement } from 'react';

const TentIcon = createSvgIcon(<path d="M12 3 1 21h8l3-7 3 7h8z" />, 'Tent');

export default function OwnIcon(): ReactElement {
  return (
    <Stack direction="row" spacing={3} sx={{ alignItems: 'center' }}>
      <TentIcon fontSize="large" color="success" titleAccess="Campsite" />
      <Button variant="outlined" startIcon={<TentIcon />}>
        Book a pitch
      </Button>
    </Stack>
  );
}
