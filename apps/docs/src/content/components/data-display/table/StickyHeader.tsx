import Table from '@lamella/material/Table';
import TableBody from '@lamella/material/TableBody';
import TableCell from '@lamella/material/TableCell';
import TableContainer from '@lamella/material/TableContainer';
import TableHead from '@lamella/material/TableHead';
import TableRow from '@lamella/material/TableRow';
import type { ReactElement } from 'react';

const READINGS = Array.from({ length: 24 }, (_, hour) => ({
  time: `${String(hour).padStart(2, '0')}:00`,
  height: (2.6 + 1.9 * Math.sin(hour / 1.98)).toFixed(1),
}));

export default function StickyHeader(): ReactElement {
  return (
    <TableContainer role="group" aria-label="Tide gauge" tabIndex={0} sx={{ maxWidth: 360, maxHeight: 240 }}>
      <Table stickyHeader size="small">
        <TableHead>
          <TableRow>
            <TableCell>Time</TableCell>
            <TableCell align="right">Tide, m</TableCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {READINGS.map(({ time, height }) => (
            <TableRow key={time}>
              <TableCell>{time}</TableCell>
              <TableCell align="right">{height}</TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}
