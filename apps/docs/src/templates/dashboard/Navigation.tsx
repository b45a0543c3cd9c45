import AnchorIcon from '@lamella/icons/Anchor';
import DashboardIcon from '@lamella/icons/DashboardOutlined';
import InventoryIcon from '@lamella/icons/Inventory2Outlined';
import SailingIcon from '@lamella/icons/Sailing';
import {
  Avatar,
  Box,
  List,
  ListItem,
  ListItemButton,
  ListItemIcon,
  ListItemText,
  Stack,
  Typography,
} from '@lamella/material';
import type { ReactElement } from 'react';

const VIEWS = { Overview: <DashboardIcon />, Shipments: <InventoryIcon />, Ports: <AnchorIcon /> };
export type View = keyof typeof VIEWS;

interface NavigationProps {
  current: View;
  onOpen: (view: View) => void;
}

/** With a router, give each ListItemButton its link as `component`. */
export function Navigation({ current, onOpen }: NavigationProps): ReactElement {
  return (
    <Box component="nav" aria-label="Desk" sx={{ width: 240, p: 2, position: 'sticky', top: 0 }}>
      <Stack direction="row" spacing={1.5} sx={{ alignItems: 'center', p: 1, mb: 2 }}>
        <Avatar variant="rounded" sx={{ bgcolor: 'primary.main', color: 'primary.contrastText', borderRadius: 2.5 }}>
          <SailingIcon />
        </Avatar>
        <Typography variant="h6" component="p">
          Quayside
        </Typography>
      </Stack>
      <List disablePadding>
        {(Object.keys(VIEWS) as View[]).map((view) => (
          <ListItem key={view} disablePadding sx={{ mb: 0.5 }}>
            <ListItemButton
              selected={view === current}
              aria-current={view === current ? 'page' : undefined}
              onClick={() => onOpen(view)}
              sx={{ borderRadius: 2 }}
            >
              <ListItemIcon sx={{ minWidth: 40, color: view === current ? 'primary.main' : undefined }}>
                {VIEWS[view]}
              </ListItemIcon>
              <ListItemText primary={view} />
            </ListItemButton>
          </ListItem>
        ))}
      </List>
    </Box>
  );
}
