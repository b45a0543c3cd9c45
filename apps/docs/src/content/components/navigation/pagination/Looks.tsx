import Pagination from '@lamella/material/Pagination';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Looks(): ReactElement {
  return (
    <Stack spacing={2}>
      <Pagination aria-label="Chapters" variant="outlined" shape="rounded" count={4} />
      <Pagination
        aria-label="Issues"
        size="small"
        color="secondary"
        count={40}
        defaultPage={18}
        siblingCount={0}
        showFirstButton
        showLastButton
      />
    </Stack>
  );
}
