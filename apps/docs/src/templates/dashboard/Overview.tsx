import { Box, Button, Card, CardActionArea, List, ListItem, ListItemText, Typography } from '@lamella/material';
import type { ReactElement } from 'react';
import { formatDay, formatNumber, STATUSES, tonnesOf, type Shipment } from './data';
import { Panel } from './Panel';
import { NO_FILTER, type Filter } from './rows';
import { ShipmentTable } from './ShipmentTable';
import { VolumeChart } from './VolumeChart';

interface OverviewProps {
  shipments: Shipment[];
  onShow: (filter: Filter) => void;
}

export function Overview({ shipments, onShow }: OverviewProps): ReactElement {
  const delayed = shipments.filter(({ status }) => status === 'Delayed').sort((a, b) => a.due.localeCompare(b.due));
  return (
    <>
      <Box sx={{ display: 'grid', gap: 'inherit', gridTemplateColumns: { xs: '1fr 1fr', sm: 'repeat(4, 1fr)' } }}>
        {STATUSES.map((status) => {
          const group = shipments.filter((shipment) => shipment.status === status);
          return (
            <Card key={status} variant="outlined" sx={{ borderRadius: 3 }}>
              <CardActionArea
                onClick={() => onShow({ ...NO_FILTER, status })}
                sx={{ p: 2, '& > .MuiTypography-root': { display: 'block' } }}
              >
                <Typography component="span" variant="subtitle2">
                  {status}
                </Typography>{' '}
                <Typography component="span" variant="h4" sx={{ fontWeight: 500, my: 0.5 }}>
                  {group.length}
                </Typography>{' '}
                <Typography component="span" variant="body2" color="textSecondary">
                  {formatNumber(tonnesOf(group))} tonnes
                </Typography>
              </CardActionArea>
            </Card>
          );
        })}
      </Box>
      <Box sx={{ display: 'grid', gap: 'inherit', gridTemplateColumns: { lg: '2fr 1fr' } }}>
        <VolumeChart />
        <Panel
          title="Running late"
          action={<Button onClick={() => onShow({ ...NO_FILTER, status: 'Delayed' })}>See all</Button>}
        >
          <List disablePadding>
            {delayed.slice(0, 4).map(({ id, cargo, port, due }, index, shown) => (
              <ListItem key={id} disableGutters divider={index < shown.length - 1} sx={{ py: 0.5 }}>
                <ListItemText primary={`${cargo} to ${port}`} secondary={id} />
                <Typography variant="body2" color="textSecondary" sx={{ whiteSpace: 'nowrap' }}>
                  {formatDay(due)}
                </Typography>
              </ListItem>
            ))}
          </List>
        </Panel>
      </Box>
      <ShipmentTable shipments={shipments} defaultPageSize={5} />
    </>
  );
}
