import Divider from '@lamella/material/Divider';
import MenuItem from '@lamella/material/MenuItem';
import MenuList from '@lamella/material/MenuList';
import MenuRadioGroup from '@lamella/material/MenuRadioGroup';
import MenuRadioItem from '@lamella/material/MenuRadioItem';
import Paper from '@lamella/material/Paper';
import { useState, type ReactElement } from 'react';

const ORDERS = ['Nearest first', 'Cheapest first', 'Best rated first'];

export default function Inline(): ReactElement {
  const [order, setOrder] = useState(ORDERS[0]);

  return (
    <Paper sx={{ width: 240 }}>
      <MenuList aria-label="Results">
        <MenuRadioGroup label="Sort" value={order} onChange={(_event, value) => setOrder(value)}>
          {ORDERS.map((name) => (
            <MenuRadioItem key={name} value={name}>
              {name}
            </MenuRadioItem>
          ))}
        </MenuRadioGroup>
        <Divider component="li" />
        <MenuItem onClick={() => setOrder(ORDERS[0])}>Reset</MenuItem>
      </MenuList>
    </Paper>
  );
}
