import DownloadIcon from '@lamella/icons/Download';
import ForestIcon from '@lamella/icons/Forest';
import SailingIcon from '@lamella/icons/Sailing';
import TerrainIcon from '@lamella/icons/Terrain';
import Avatar from '@lamella/material/Avatar';
import IconButton from '@lamella/material/IconButton';
import List from '@lamella/material/List';
import ListItem from '@lamella/material/ListItem';
import ListItemAvatar from '@lamella/material/ListItemAvatar';
import ListItemText from '@lamella/material/ListItemText';
import Paper from '@lamella/material/Paper';
import type { ReactElement } from 'react';

const MAPS = [
  { name: 'Dolomites', detail: '184 MB, with contours', icon: <TerrainIcon /> },
  { name: 'Lofoten', detail: '96 MB, with sea charts', icon: <SailingIcon /> },
  { name: 'Black Forest', detail: '142 MB, with cycle paths', icon: <ForestIcon /> },
];

export default function Downloads(): ReactElement {
  return (
    <Paper variant="outlined" sx={{ maxWidth: 380 }}>
      <List>
        {MAPS.map(({ name, detail, icon }) => (
          <ListItem
            key={name}
            secondaryAction={
              <IconButton edge="end" aria-label={`Download ${name}`}>
                <DownloadIcon />
              </IconButton>
            }
          >
            <ListItemAvatar>
              <Avatar sx={{ bgcolor: 'primary.main' }}>{icon}</Avatar>
            </ListItemAvatar>
            <ListItemText primary={name} secondary={detail} />
          </ListItem>
        ))}
      </List>
    </Paper>
  );
}
