import AddIcon from '@lamella/icons/Add';
import ArrowBackIcon from '@lamella/icons/ArrowBack';
import SearchIcon from '@lamella/icons/Search';
import AppBar from '@lamella/material/AppBar';
import IconButton from '@lamella/material/IconButton';
import Toolbar from '@lamella/material/Toolbar';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

export default function Titled(): ReactElement {
  return (
    <AppBar position="static">
      <Toolbar sx={{ gap: 1 }}>
        <IconButton edge="start" color="inherit" aria-label="Back">
          <ArrowBackIcon />
        </IconButton>
        <Typography variant="h6" component="p" noWrap sx={{ flex: 1 }}>
          Seeds
        </Typography>
        <IconButton color="inherit" aria-label="Search seeds">
          <SearchIcon />
        </IconButton>
        <IconButton edge="end" color="inherit" aria-label="Add a variety">
          <AddIcon />
        </IconButton>
      </Toolbar>
    </AppBar>
  );
}
