import {
  Backdrop,
  Button,
  ClickAwayListener,
  Dialog,
  DialogActions,
  DialogContent,
  DialogContentText,
  DialogTitle,
  Divider,
  Drawer,
  List,
  ListItemButton,
  ListItemIcon,
  ListItemText,
  Menu,
  MenuCheckboxItem,
  MenuGroup,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  Modal,
  Paper,
  Popover,
  Popper,
  Submenu,
  SwipeableDrawer,
  Tooltip,
  Typography,
} from '@lamella/material';
import type { ReactElement } from 'react';
import { FlagIcon } from '../../icons';
import { Demo, ignore, Opener } from '../Demo';

function Menus(): ReactElement {
  return (
    <Opener name="menu">
      {(popup, anchor) => (
        <Menu {...popup} anchorEl={anchor}>
          <MenuItem onClick={popup.onClose}>New map</MenuItem>
          <Submenu label="Export">
            <MenuItem>As a picture</MenuItem>
            <MenuItem>As a track</MenuItem>
          </Submenu>
          <MenuItem disabled>Print</MenuItem>
          <Divider />
          <MenuGroup label="Show">
            <MenuCheckboxItem defaultChecked>Contours</MenuCheckboxItem>
            <MenuCheckboxItem>Huts</MenuCheckboxItem>
          </MenuGroup>
          <MenuRadioGroup label="Units" defaultValue="km">
            <MenuRadioItem value="km">Kilometres</MenuRadioItem>
            <MenuRadioItem value="mi">Miles</MenuRadioItem>
          </MenuRadioGroup>
        </Menu>
      )}
    </Opener>
  );
}

function Dialogs(): ReactElement {
  return (
    <Demo title="Dialog, Modal and Backdrop">
      <Opener name="dialog">
        {(popup) => (
          <Dialog {...popup}>
            <DialogTitle>Cancel the booking</DialogTitle>
            <DialogContent dividers>
              <DialogContentText>Your seats will go back on sale</DialogContentText>
            </DialogContent>
            <DialogActions>
              <Button onClick={popup.onClose}>Keep it</Button>
              <Button onClick={popup.onClose} variant="contained">
                Cancel it
              </Button>
            </DialogActions>
          </Dialog>
        )}
      </Opener>
      <Opener name="modal">
        {(popup) => (
          <Modal {...popup} sx={{ display: 'grid', placeItems: 'center' }}>
            <Paper role="dialog" aria-label="A bare modal" sx={{ p: 3, zIndex: 0 }}>
              <Button onClick={popup.onClose}>Close</Button>
            </Paper>
          </Modal>
        )}
      </Opener>
      <Opener name="backdrop">
        {({ open, onClose }) => <Backdrop open={open} onClick={onClose} sx={{ zIndex: 'modal' }} />}
      </Opener>
    </Demo>
  );
}

const drawerList = (onClose: () => void): ReactElement => (
  <List component="nav" aria-label="Sections" sx={{ minWidth: 240 }}>
    {['Trips', 'Tickets', 'Settings'].map((name) => (
      <ListItemButton key={name} selected={name === 'Trips'} onClick={onClose}>
        <ListItemIcon>
          <FlagIcon />
        </ListItemIcon>
        <ListItemText primary={name} />
      </ListItemButton>
    ))}
  </List>
);

function Drawers(): ReactElement {
  const slotProps = { paper: { 'aria-label': 'Sections' } };
  return (
    <Demo title="Drawer">
      {(['left', 'right', 'bottom'] as const).map((anchor) => (
        <Opener key={anchor} name={`${anchor} drawer`}>
          {(popup) => (
            <Drawer {...popup} anchor={anchor} slotProps={slotProps}>
              {drawerList(popup.onClose)}
            </Drawer>
          )}
        </Opener>
      ))}
      <Opener name="swipeable drawer">
        {(popup) => (
          <SwipeableDrawer {...popup} onOpen={ignore} disableSwipeToOpen slotProps={slotProps}>
            {drawerList(popup.onClose)}
          </SwipeableDrawer>
        )}
      </Opener>
      <Drawer variant="permanent" slotProps={{ paper: { sx: { position: 'static' } } }}>
        {drawerList(ignore)}
      </Drawer>
    </Demo>
  );
}

export function Overlays(): ReactElement {
  return (
    <>
      <Dialogs />
      <Demo title="Menu, Popover and Popper">
        <Menus />
        <Opener name="popover">
          {(popup, anchor) => (
            <Popover
              {...popup}
              anchorEl={anchor}
              anchorOrigin={{ vertical: 'bottom', horizontal: 'center' }}
              transformOrigin={{ vertical: 'top', horizontal: 'center' }}
            >
              <Typography sx={{ p: 2 }}>Platform four</Typography>
            </Popover>
          )}
        </Opener>
        <Opener name="popper">
          {({ open, onClose }, anchor) => (
            <Popper open={open} anchorEl={anchor} placement="bottom-start">
              <ClickAwayListener onClickAway={onClose}>
                <Paper sx={{ p: 2 }}>Change at the border</Paper>
              </ClickAwayListener>
            </Popper>
          )}
        </Opener>
      </Demo>
      <Demo title="Tooltip">
        {(['bottom-start', 'top', 'left', 'right'] as const).map((placement) => (
          <Tooltip key={placement} title="A hint" placement={placement} arrow={placement !== 'top'} describeChild>
            <Button>Hint, {placement}</Button>
          </Tooltip>
        ))}
      </Demo>
      <Drawers />
    </>
  );
}
