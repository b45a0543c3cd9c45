import ListSubheader from '@lamella/material/ListSubheader';
import MenuItem from '@lamella/material/MenuItem';
import Select from '@lamella/material/Select';
import { Fragment, type ReactElement } from 'react';

const FLOORS = { 'Ground floor': ['Atrium', 'Workshop'], 'First floor': ['Library', 'Map room', 'Studio'] };

export default function Grouped(): ReactElement {
  return (
    <Select size="small" displayEmpty defaultValue="" inputProps={{ 'aria-label': 'Room' }} sx={{ minWidth: 200 }}>
      <MenuItem value="">Any room</MenuItem>
      {Object.entries(FLOORS).map(([floor, rooms]) => (
        <Fragment key={floor}>
          <ListSubheader sx={{ bgcolor: 'transparent' }}>{floor}</ListSubheader>
          {rooms.map((room) => (
            <MenuItem key={room} value={room}>
              {room}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </Select>
  );
}
