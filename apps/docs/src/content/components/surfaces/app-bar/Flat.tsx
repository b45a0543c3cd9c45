import SailingIcon from '@lamella/icons/Sailing';
import AppBar from '@lamella/material/AppBar';
import Button from '@lamella/material/Button';
import Toolbar from '@lamella/material/Toolbar';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

export default function Flat(): ReactElement {
  return (
    <AppBar position="static" color="transparent" variant="outlined" elevation={0}>
      <Toolbar variant="dense" sx={{ gap: 1 }}>
        <SailingIcon color="primary" />
        <Typography noWrap sx={{ flex: 1, fontWeight: 500 }}>
          Keel
        </Typography>
        <Button href="/templates/pricing/" size="small" color="inherit">
          Prices
        </Button>
        <Button href="/templates/sign-in/" size="small" variant="contained" disableElevation sx={{ flexShrink: 0 }}>
          Sign in
        </Button>
      </Toolbar>
    </AppBar>
  );
}
