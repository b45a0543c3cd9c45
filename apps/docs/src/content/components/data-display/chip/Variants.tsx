import CheckIcon from '@lamella/icons/Check';
import Chip from '@lamella/material/Chip';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Variants(): ReactElement {
  return (
    <Stack direction="row" useFlexGap spacing={1} sx={{ flexWrap: 'wrap', alignItems: 'center' }}>
      <Chip label="Draft" />
      <Chip label="In review" color="primary" variant="outlined" />
      <Chip label="Published" color="success" icon={<CheckIcon />} />
      <Chip label="Overdue" color="error" variant="outlined" size="small" />
    </Stack>
  );
}
