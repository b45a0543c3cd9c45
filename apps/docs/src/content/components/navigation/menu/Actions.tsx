import ArchiveIcon from '@lamella/icons/Archive';
import EditIcon from '@lamella/icons/Edit';
import ExpandMoreIcon from '@lamella/icons/ExpandMore';
import HistoryIcon from '@lamella/icons/History';
import PrintIcon from '@lamella/icons/Print';
import Button from '@lamella/material/Button';
import Divider from '@lamella/material/Divider';
import ListItemIcon from '@lamella/material/ListItemIcon';
import Menu from '@lamella/material/Menu';
import MenuItem from '@lamella/material/MenuItem';
import { useId, useState, type ReactElement } from 'react';

export default function Actions(): ReactElement {
  const buttonId = useId();
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const close = (): void => setAnchor(null);

  return (
    <>
      <Button
        id={buttonId}
        variant="outlined"
        endIcon={<ExpandMoreIcon />}
        aria-haspopup="menu"
        aria-expanded={anchor !== null}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        Floor plan
      </Button>
      <Menu
        anchorEl={anchor}
        open={anchor !== null}
        onClose={close}
        slotProps={{ list: { 'aria-labelledby': buttonId } }}
      >
        <MenuItem onClick={close}>
          <ListItemIcon>
            <EditIcon fontSize="small" />
          </ListItemIcon>
          Rename
        </MenuItem>
        <MenuItem onClick={close}>
          <ListItemIcon>
            <PrintIcon fontSize="small" />
          </ListItemIcon>
          Print to scale
        </MenuItem>
        <MenuItem disabled>
          <ListItemIcon>
            <HistoryIcon fontSize="small" />
          </ListItemIcon>
          Earlier versions
        </MenuItem>
        <Divider />
        <MenuItem onClick={close}>
          <ListItemIcon>
            <ArchiveIcon fontSize="small" />
          </ListItemIcon>
          Archive
        </MenuItem>
      </Menu>
    </>
  );
}
