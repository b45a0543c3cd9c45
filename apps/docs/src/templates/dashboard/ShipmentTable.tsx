import CheckCircleIcon from '@lamella/icons/CheckCircle';
import DirectionsBoatIcon from '@lamella/icons/DirectionsBoat';
import DownloadIcon from '@lamella/icons/Download';
import EventIcon from '@lamella/icons/Event';
import WarningIcon from '@lamella/icons/Warning';
import {
  Button,
  Chip,
  MenuItem,
  Stack,
  Table,
  TableBody,
  TableCell,
  TableContainer,
  TableHead,
  TablePagination,
  TableRow,
  TableSortLabel,
  TextField,
  Typography,
} from '@lamella/material';
import { visuallyHidden } from '@lamella/material/utils';
import { useState, type ReactElement } from 'react';
import { formatDay, STATUSES, type Shipment, type Status } from './data';
import { Panel } from './Panel';
import { COLUMNS, NO_FILTER, selectRows, toCsv, type Filter, type Order } from './rows';

const STATUS_ICONS: Record<Status, ReactElement> = {
  Booked: <EventIcon />,
  'At sea': <DirectionsBoatIcon color="primary" />,
  Delayed: <WarningIcon color="warning" />,
  Delivered: <CheckCircleIcon color="success" />,
};

function downloadCsv(rows: Shipment[]): void {
  // The byte-order mark tells spreadsheets that this is UTF-8.
  const href = `data:text/csv;charset=utf-8,${encodeURIComponent(`\uFEFF${toCsv(rows)}`)}`;
  Object.assign(document.createElement('a'), { href, download: 'shipments.csv' }).click();
}

interface ShipmentTableProps {
  shipments: Shipment[];
  defaultFilter?: Filter;
  defaultPageSize: 5 | 10 | 25;
}

export function ShipmentTable({
  shipments,
  defaultFilter = NO_FILTER,
  defaultPageSize,
}: ShipmentTableProps): ReactElement {
  const [filter, setFilter] = useState(defaultFilter);
  const [order, setOrder] = useState<Order>({ by: 'id', direction: 'desc' });
  const [page, setPage] = useState(0);
  const [pageSize, setPageSize] = useState<number>(defaultPageSize);
  const rows = selectRows(shipments, filter, order);

  function narrow(change: Partial<Filter>): void {
    setFilter({ ...filter, ...change });
    setPage(0);
  }

  function sortBy(by: Order['by']): void {
    setOrder({ by, direction: order.by === by && order.direction === 'asc' ? 'desc' : 'asc' });
    setPage(0);
  }

  return (
    <Panel
      title="All shipments"
      action={
        <Button startIcon={<DownloadIcon />} disabled={rows.length === 0} onClick={() => downloadCsv(rows)}>
          Export CSV
        </Button>
      }
    >
      <Stack direction={{ xs: 'column', sm: 'row' }} spacing={2} sx={{ mb: 1 }}>
        <TextField
          type="search"
          size="small"
          label="Search"
          placeholder="Number, cargo or port"
          value={filter.text}
          onChange={(event) => narrow({ text: event.target.value })}
          sx={{ flexGrow: 1 }}
        />
        <TextField
          select
          size="small"
          label="Status"
          value={filter.status}
          onChange={(event) => narrow({ status: event.target.value as Filter['status'] })}
          sx={{ minWidth: 160 }}
        >
          {['All', ...STATUSES].map((status) => (
            <MenuItem key={status} value={status}>
              {status}
            </MenuItem>
          ))}
        </TextField>
      </Stack>
      <TableContainer>
        <Table aria-label="Shipments" sx={{ whiteSpace: 'nowrap', '& tbody > tr > *': { py: 1.5 } }}>
          <TableHead>
            <TableRow>
              {COLUMNS.map(({ key, label, align }) => (
                <TableCell key={key} align={align} sortDirection={order.by === key && order.direction}>
                  <TableSortLabel
                    active={order.by === key}
                    direction={order.by === key ? order.direction : 'asc'}
                    onClick={() => sortBy(key)}
                  >
                    {label}
                  </TableSortLabel>
                </TableCell>
              ))}
            </TableRow>
          </TableHead>
          <TableBody>
            {rows.slice(page * pageSize, (page + 1) * pageSize).map((row) => (
              <TableRow key={row.id} hover>
                <TableCell component="th" scope="row" sx={{ fontWeight: 500 }}>
                  {row.id}
                </TableCell>
                <TableCell>{row.cargo}</TableCell>
                <TableCell>{row.port}</TableCell>
                <TableCell>
                  <Chip size="small" variant="outlined" icon={STATUS_ICONS[row.status]} label={row.status} />
                </TableCell>
                <TableCell>{formatDay(row.due)}</TableCell>
                <TableCell align="right">{row.tonnes}</TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </TableContainer>
      <Typography
        role="status"
        color="textSecondary"
        sx={rows.length > 0 ? visuallyHidden : { py: 4, textAlign: 'center' }}
      >
        {rows.length > 0
          ? `Shipments found: ${rows.length}`
          : 'No shipment matches. Try fewer words, or another status.'}
      </Typography>
      <TablePagination
        component="div"
        count={rows.length}
        page={page}
        rowsPerPage={pageSize}
        rowsPerPageOptions={[5, 10, 25]}
        labelRowsPerPage="Rows"
        onPageChange={(_, next) => setPage(next)}
        onRowsPerPageChange={(event) => {
          setPageSize(Number(event.target.value));
          setPage(0);
        }}
        slotProps={{ toolbar: { sx: { flexWrap: 'wrap', justifyContent: 'end', pl: 0 } }, spacer: { hidden: true } }}
      />
    </Panel>
  );
}
