import Checkbox from '@lamella/material/Checkbox';
import Chip from '@lamella/material/Chip';
import IconButton from '@lamella/material/IconButton';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import Table from '@lamella/material/Table';
import TableBody from '@lamella/material/TableBody';
import TableCell from '@lamella/material/TableCell';
import TableRow from '@lamella/material/TableRow';
import Tooltip from '@lamella/material/Tooltip';
import { createSvgIcon } from '@lamella/material/utils';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { ICON_PATHS, labelOf, pick, range } from './items';

const theme = createTheme();
const [StopIcon, RaiseIcon] = ICON_PATHS.map((path, index) => createSvgIcon(<path d={path} />, `Shape${index}`));

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      <Table size="small">
        <TableBody>
          {range(200 * scale).map((row) => (
            <TableRow key={row} hover selected={(row + pass) % 7 === 0} sx={{ '&:last-child td': { border: 0 } }}>
              <TableCell padding="checkbox">
                <Checkbox
                  checked={(row + pass) % 7 === 0}
                  onChange={() => console.log(row, pass)}
                  slotProps={{ input: { 'aria-label': `Select row ${row}` } }}
                />
              </TableCell>
              <TableCell>{labelOf(row, pass)}</TableCell>
              <TableCell align="right">{row * 3 + pass}</TableCell>
              <TableCell>
                <Chip
                  size="small"
                  label={pick(['Open', 'Done', 'Late'], row)}
                  color={pick(['default', 'success', 'error'], row)}
                  variant={pick(['filled', 'outlined'], row)}
                />
              </TableCell>
              <TableCell align="right">
                <Tooltip title="Stop">
                  <IconButton size="small" onClick={() => console.log(row, pass)}>
                    <StopIcon fontSize="small" />
                  </IconButton>
                </Tooltip>
                <Tooltip title={`Raise row ${row}`} arrow>
                  <IconButton color={pick(['primary', 'error'], row)} onClick={() => console.log(row, pass)}>
                    <RaiseIcon />
                  </IconButton>
                </Tooltip>
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </ThemeProvider>
  );
}
