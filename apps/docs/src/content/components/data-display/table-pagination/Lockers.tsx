import Paper from '@lamella/material/Paper';
import Table from '@lamella/material/Table';
import TableBody from '@lamella/material/TableBody';
import TableCell from '@lamella/material/TableCell';
import TableHead from '@lamella/material/TableHead';
import TablePagination from '@lamella/material/TablePagination';
import TableRow from '@lamella/material/TableRow';
import { useState, type ReactElement } from 'react';

const LOCKERS = Array.from({ length: 26 }, (_, index) => ({
  number: 101 + index,
  size: index % 3 === 0 ? 'Large' : 'Small',
  free: index % 4 !== 1,
}));

export default function Lockers(): ReactElement {
  const [page, setPage] = useState(0);
  const [perPage, setPerPage] = useState(3);

  return (
    <Paper variant="outlined">
      <Table size="small" aria-label="Lockers">
        <TableHead>
          <TableRow>
            <TableCell>Locker</TableCell>
            <TableCell>Size</TableCell>
            <TableCell>State</TableCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {LOCKERS.slice(page * perPage, (page + 1) * perPage).map(({ number, size, free }) => (
            <TableRow key={number}>
              <TableCell>{number}</TableCell>
              <TableCell>{size}</TableCell>
              <TableCell>{free ? 'Free' : 'Taken'}</TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
      <TablePagination
        component="div"
        count={LOCKERS.length}
        page={page}
        rowsPerPage={perPage}
        rowsPerPageOptions={[3, 6, 12]}
        labelRowsPerPage="Rows"
        sx={{
          '& .MuiTablePagination-toolbar': { flexWrap: 'wrap', justifyContent: 'flex-end', px: 2 },
          '& .MuiTablePagination-spacer': { display: 'none' },
        }}
        onPageChange={(_event, next) => setPage(next)}
        onRowsPerPageChange={(event) => {
          setPerPage(Number(event.target.value));
          setPage(0);
        }}
      />
    </Paper>
  );
}
