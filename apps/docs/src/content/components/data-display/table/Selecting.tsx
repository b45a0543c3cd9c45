import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import Checkbox from '@lamella/material/Checkbox';
import Chip from '@lamella/material/Chip';
import Stack from '@lamella/material/Stack';
import Table from '@lamella/material/Table';
import TableBody from '@lamella/material/TableBody';
import TableCell from '@lamella/material/TableCell';
import TableContainer from '@lamella/material/TableContainer';
import TableHead from '@lamella/material/TableHead';
import TableRow from '@lamella/material/TableRow';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const SENSORS = [
  { place: 'Cellar', online: true },
  { place: 'Loft', online: false },
  { place: 'Boiler room', online: true },
];
const PLACES = SENSORS.map(({ place }) => place);

export default function Selecting(): ReactElement {
  const [selected, setSelected] = useState(['Loft']);
  const all = selected.length === PLACES.length;

  function toggle(place: string, checked: boolean): void {
    setSelected(checked ? [...selected, place] : selected.filter((other) => other !== place));
  }

  return (
    <Box>
      <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between', px: 2 }}>
        <Typography role="status">{selected.length} selected</Typography>
        <Button disabled={selected.length === 0} onClick={() => setSelected([])}>
          Restart
        </Button>
      </Stack>
      <TableContainer>
        <Table aria-label="Sensors">
          <TableHead>
            <TableRow>
              <TableCell component="td" padding="checkbox">
                <Checkbox
                  checked={all}
                  indeterminate={!all && selected.length > 0}
                  onChange={() => setSelected(all ? [] : PLACES)}
                  slotProps={{ input: { 'aria-label': 'All sensors' } }}
                />
              </TableCell>
              <TableCell>Place</TableCell>
              <TableCell>State</TableCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {SENSORS.map(({ place, online }) => (
              <TableRow key={place} selected={selected.includes(place)}>
                <TableCell padding="checkbox">
                  <Checkbox
                    checked={selected.includes(place)}
                    onChange={(_event, checked) => toggle(place, checked)}
                    slotProps={{ input: { 'aria-label': place } }}
                  />
                </TableCell>
                <TableCell component="th" scope="row">
                  {place}
                </TableCell>
                <TableCell>
                  <Chip size="small" label={online ? 'Online' : 'Silent'} color={online ? 'success' : 'default'} />
                </TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </TableContainer>
    </Box>
  );
}
