import Paper from '@lamella/material/Paper';
import Table from '@lamella/material/Table';
import TableBody from '@lamella/material/TableBody';
import TableCell from '@lamella/material/TableCell';
import TableContainer from '@lamella/material/TableContainer';
import TableFooter from '@lamella/material/TableFooter';
import TableHead from '@lamella/material/TableHead';
import TableRow from '@lamella/material/TableRow';
import type { ReactElement } from 'react';

const LINES = [
  { item: 'Larch cladding', count: 40, price: 12.5 },
  { item: 'Oak post', count: 6, price: 48 },
  { item: 'Cedar shingles', count: 9, price: 31 },
];
const TOTAL = LINES.reduce((sum, { count, price }) => sum + count * price, 0);
const euros = new Intl.NumberFormat('en-IE', { style: 'currency', currency: 'EUR' });

export default function Order(): ReactElement {
  return (
    <Paper variant="outlined">
      <TableContainer role="group" aria-label="Timber order" tabIndex={0}>
        <Table>
          <TableHead>
            <TableRow>
              <TableCell>Item</TableCell>
              <TableCell align="right">Qty</TableCell>
              <TableCell align="right">Amount</TableCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {LINES.map(({ item, count, price }) => (
              <TableRow key={item}>
                <TableCell component="th" scope="row">
                  {item}
                </TableCell>
                <TableCell align="right">{count}</TableCell>
                <TableCell align="right">{euros.format(count * price)}</TableCell>
              </TableRow>
            ))}
          </TableBody>
          <TableFooter>
            <TableRow sx={{ '& > *': { border: 0 } }}>
              <TableCell variant="head" component="th" scope="row" colSpan={2}>
                Total
              </TableCell>
              <TableCell variant="head" align="right">
                {euros.format(TOTAL)}
              </TableCell>
            </TableRow>
          </TableFooter>
        </Table>
      </TableContainer>
    </Paper>
  );
}
