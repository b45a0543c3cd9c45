import { Chip, List, ListItem, ListItemText, Paper, Tooltip } from '@lamella/material';
import { connection } from 'next/server';
import { setTimeout as delay } from 'node:timers/promises';
import type { ReactElement } from 'react';

/** Stands for a slow query, made for each request. */
async function findTeas(): Promise<{ name: string; origin: string; minutes: number }[]> {
  await connection();
  await delay(300);
  return [
    { name: 'Assam', origin: 'India', minutes: 4 },
    { name: 'Sencha', origin: 'Japan', minutes: 1 },
  ];
}

/** A server component. It is streamed in with its styles when the data is there. */
export async function Teas(): Promise<ReactElement> {
  const teas = await findTeas();
  return (
    <Paper variant="outlined">
      <List>
        {teas.map(({ name, origin, minutes }) => (
          <ListItem key={name}>
            <ListItemText primary={name} secondary={origin} />
            <Tooltip title="Time to steep" describeChild>
              <Chip color="primary" label={`${minutes} min`} />
            </Tooltip>
          </ListItem>
        ))}
      </List>
    </Paper>
  );
}
