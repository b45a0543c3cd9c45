import Table from '@lamella/material/Table';
import TableBody from '@lamella/material/TableBody';
import TableCell from '@lamella/material/TableCell';
import TableContainer from '@lamella/material/TableContainer';
import TableHead from '@lamella/material/TableHead';
import TableRow from '@lamella/material/TableRow';
import TableSortLabel from '@lamella/material/TableSortLabel';
import { useState, type ReactElement } from 'react';

const RIVERS = [
  { name: 'Danube', sea: 'Black', length: 2850 },
  { name: 'Loire', sea: 'Atlantic', length: 1006 },
  { name: 'Po', sea: 'Adriatic', length: 652 },
  { name: 'Rhine', sea: 'North', length: 1233 },
];
const COLUMNS = [
  { key: 'name', label: 'River', align: 'left' },
  { key: 'sea', label: 'Sea', align: 'left' },
  { key: 'length', label: 'km', align: 'right' },
] as const;
const collator = new Intl.Collator('en', { numeric: true });

export default function Sorting(): ReactElement {
  const [column, setColumn] = useState<(typeof COLUMNS)[number]['key']>('length');
  const [direction, setDirection] = useState<'asc' | 'desc'>('desc');
  const sign = direction === 'asc' ? 1 : -1;
  const rows = [...RIVERS].sort((a, b) => sign * collator.compare(String(a[column]), String(b[column])));

  function sortBy(key: typeof column): void {
    setDirection(key === column && direction === 'asc' ? 'desc' : 'asc');
    setColumn(key);
  }

  return (
    <TableContainer>
      <Table aria-label="Rivers" sx={{ '& th, & td': { px: { xs: 1, sm: 2 } } }}>
        <TableHead>
          <TableRow>
            {COLUMNS.map(({ key, label, align }) => (
              <TableCell key={key} align={align} sortDirection={key === column && direction}>
                <TableSortLabel
                  active={key === column}
                  direction={key === column ? direction : 'asc'}
                  onClick={() => sortBy(key)}
                >
                  {label}
                </TableSortLabel>
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.map(({ name, sea, length }) => (
            <TableRow key={name} hover>
              <TableCell component="th" scope="row">
                {name}
              </TableCell>
              <TableCell>{sea}</TableCell>
              <TableCell align="right">{length}</TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}
