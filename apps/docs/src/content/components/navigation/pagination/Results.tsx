import Pagination from '@lamella/material/Pagination';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const LOTS = 94;
const PER_PAGE = 12;

export default function Results(): ReactElement {
  const [page, setPage] = useState(1);

  return (
    <Stack spacing={2}>
      <Typography role="status">
        Lots {(page - 1) * PER_PAGE + 1} to {Math.min(page * PER_PAGE, LOTS)} of {LOTS}
      </Typography>
      <Pagination
        aria-label="Catalogue pages"
        color="primary"
        count={Math.ceil(LOTS / PER_PAGE)}
        siblingCount={0}
        sx={{ '& .MuiPaginationItem-root': { mx: { xs: 0, sm: 0.5 } } }}
        page={page}
        onChange={(_event, next) => setPage(next)}
      />
    </Stack>
  );
}
