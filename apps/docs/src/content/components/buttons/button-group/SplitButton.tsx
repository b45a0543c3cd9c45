import ArrowDropDownIcon from '@lamella/icons/ArrowDropDown';
import Button from '@lamella/material/Button';
import ButtonGroup from '@lamella/material/ButtonGroup';
import Menu from '@lamella/material/Menu';
import MenuItem from '@lamella/material/MenuItem';
import Stack from '@lamella/material/Stack';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

export default function SplitButton(): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [status, setStatus] = useState('The invoice is a draft.');

  function finish(message: string): void {
    setStatus(message);
    setAnchor(null);
  }

  return (
    <Stack spacing={1} sx={{ alignItems: 'flex-start' }}>
      <ButtonGroup variant="contained" aria-label="Invoice">
        <Button onClick={() => finish('Sent.')}>Send invoice</Button>
        <Button
          size="small"
          aria-label="Other ways to send"
          aria-haspopup="menu"
          aria-expanded={anchor !== null}
          onClick={(event) => setAnchor(event.currentTarget)}
        >
          <ArrowDropDownIcon />
        </Button>
      </ButtonGroup>
      <Menu
        anchorEl={anchor}
        open={anchor !== null}
        onClose={() => setAnchor(null)}
        slotProps={{ list: { 'aria-label': 'Other ways to send' } }}
      >
        <MenuItem onClick={() => finish('Goes out tomorrow at 09:00.')}>Send tomorrow</MenuItem>
        <MenuItem onClick={() => finish('Goes out by post.')}>Send by post</MenuItem>
      </Menu>
      <Typography role="status" variant="body2" color="textSecondary">
        {status}
      </Typography>
    </Stack>
  );
}
