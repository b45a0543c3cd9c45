import ArrowForwardIcon from '@lamella/icons/ArrowForward';
import BlockIcon from '@lamella/icons/Block';
import CheckIcon from '@lamella/icons/Check';
import Button from '@lamella/material/Button';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function ColorsAndSizes(): ReactElement {
  return (
    <Stack direction="row" useFlexGap spacing={2} sx={{ flexWrap: 'wrap', alignItems: 'center' }}>
      <Button size="small" variant="outlined" color="error" startIcon={<BlockIcon />}>
        Reject
      </Button>
      <Button variant="contained" color="success" startIcon={<CheckIcon />}>
        Approve
      </Button>
      <Button size="large" variant="contained" color="secondary" endIcon={<ArrowForwardIcon />}>
        Next claim
      </Button>
    </Stack>
  );
}
