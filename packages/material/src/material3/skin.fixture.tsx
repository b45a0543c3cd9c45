import {
  AppBar,
  Autocomplete,
  Avatar,
  Badge,
  BottomNavigation,
  BottomNavigationAction,
  Box,
  Button,
  Card,
  CardActionArea,
  Checkbox,
  Chip,
  CircularProgress,
  createTheme,
  CssBaseline,
  Dialog,
  DialogContent,
  DialogContentText,
  DialogTitle,
  Divider,
  Drawer,
  Fab,
  IconButton,
  LinearProgress,
  List,
  ListItem,
  ListItemButton,
  ListItemIcon,
  ListItemText,
  Menu,
  MenuItem,
  Radio,
  Slider,
  SnackbarContent,
  SvgIcon,
  Switch,
  Tab,
  Tabs,
  TextField,
  ThemeProvider,
  ToggleButton,
  ToggleButtonGroup,
  Toolbar,
  Tooltip,
  Typography,
} from '@lamella/material';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createMaterial3Theme } from '.';

const icon = (
  <SvgIcon>
    <path d="M4 4h16v16H4z" />
  </SvgIcon>
);
const ignore = () => {};

const button = (variant) => (props) => (
  <Button variant={variant} startIcon={icon} {...props}>
    Book
  </Button>
);
const iconButton = (variant) => (props) => (
  <IconButton variant={variant} {...props}>
    {icon}
  </IconButton>
);
const row = (props, secondary) => (
  <ListItemButton {...props}>
    <ListItemIcon>{icon}</ListItemIcon>
    <ListItemText primary="Harbour" secondary={secondary} />
  </ListItemButton>
);
const card = (props) => (
  <Card {...props}>
    <CardActionArea sx={{ p: 2 }}>Ridge path</CardActionArea>
  </Card>
);

/** Each takes the props of the component that it is named after. */
const SPECIMENS = {
  FilledButton: button('contained'),
  TonalButton: button('tonal'),
  ElevatedButton: button('elevated'),
  OutlinedButton: button('outlined'),
  TextButton: button('text'),
  Fab: (props) => <Fab {...props}>{icon}</Fab>,
  IconButton: iconButton(),
  FilledIconButton: iconButton('filled'),
  TonalIconButton: iconButton('tonal'),
  OutlinedIconButton: iconButton('outlined'),
  ToggleButton: (props) => (
    <ToggleButtonGroup>
      <ToggleButton value="day" {...props}>
        {icon}
      </ToggleButton>
    </ToggleButtonGroup>
  ),
  Chip: (props) => <Chip label="Ferry" icon={icon} onClick={ignore} {...props} />,
  InputChip: (props) => (
    <Chip label="Ferry" variant="outlined" avatar={<Avatar>F</Avatar>} onDelete={ignore} {...props} />
  ),
  Card: card,
  TextField: (props) => <TextField label="City" helperText="As on the ticket" {...props} />,
  Select: (props) => (
    <TextField select label="City" value="" sx={{ width: 200 }} {...props}>
      <MenuItem value="Porto">Porto</MenuItem>
    </TextField>
  ),
  Autocomplete: (props) => (
    <Autocomplete options={['Porto']} renderInput={(field) => <TextField {...field} label="City" {...props} />} />
  ),
  Switch,
  Checkbox,
  Radio,
  Slider: (props) => <Slider defaultValue={50} step={25} marks valueLabelDisplay="on" {...props} />,
  Tab: ({ selected, stacked, ...props }) => (
    <Tabs value={selected ? 0 : false}>
      <Tab label="Out" icon={stacked && icon} {...props} />
    </Tabs>
  ),
  Menu: (props) => (
    <Menu open anchorReference="anchorPosition" anchorPosition={{ top: 80, left: 80 }} autoFocus={false} {...props}>
      <MenuItem selected>
        <ListItemIcon>{icon}</ListItemIcon>Metres
      </MenuItem>
    </Menu>
  ),
  ListItemButton: ({ secondary, ...props }) => row(props, secondary),
  ListItem: (props) => (
    <ListItem {...props}>
      <ListItemText primary="Harbour" />
    </ListItem>
  ),
  Dialog: (props) => (
    <Dialog open {...props}>
      <DialogTitle>Cancel the booking</DialogTitle>
      <DialogContent>
        <DialogContentText>The seats go back on sale</DialogContentText>
      </DialogContent>
    </Dialog>
  ),
  AppBar: (props) => (
    <AppBar position="static" {...props}>
      <Toolbar>
        <Typography variant="h6">Trails</Typography>
      </Toolbar>
    </AppBar>
  ),
  BottomNavigation: ({ selected, ...props }) => (
    <BottomNavigation showLabels value={selected ? 0 : 1} {...props}>
      <BottomNavigationAction label="Home" icon={icon} />
    </BottomNavigation>
  ),
  Drawer: ({ selected, ...props }) => (
    <Drawer open {...props}>
      <List>{row({ selected })}</List>
    </Drawer>
  ),
  SnackbarContent: (props) => <SnackbarContent message="Ticket deleted" action={<Button>Undo</Button>} {...props} />,
  Tooltip: (props) => (
    <Tooltip open title="A hint" {...props}>
      <span>Fare</span>
    </Tooltip>
  ),
  Badge: (props) => (
    <Badge badgeContent={3} {...props}>
      {icon}
    </Badge>
  ),
  LinearProgress: (props) => <LinearProgress variant="determinate" value={40} {...props} />,
  CircularProgress: (props) => <CircularProgress variant="determinate" value={40} {...props} />,
  Divider,
  Box,
  NestedButton: () => (
    <ThemeProvider theme={createTheme()}>
      <Button variant="contained">Book</Button>
    </ThemeProvider>
  ),
};

const themes = new Map();
function themeOf(options) {
  const key = JSON.stringify(options);
  if (!themes.has(key)) themes.set(key, createMaterial3Theme(options));
  return themes.get(key);
}

/** An empty page until a test calls `show`, which mounts one specimen afresh. */
export function Stage() {
  const [content, setContent] = useState(null);
  window.show = ({ specimen, props, options, mode = 'light' }) => {
    const Specimen = SPECIMENS[specimen];
    flushSync(() => setContent(null));
    flushSync(() =>
      setContent(
        <ThemeProvider theme={themeOf(options)} defaultMode={mode} storageManager={null} noSsr>
          <CssBaseline />
          <div style={{ margin: 80, width: 400 }}>
            <Specimen {...props} />
          </div>
        </ThemeProvider>,
      ),
    );
  };
  return content;
}
