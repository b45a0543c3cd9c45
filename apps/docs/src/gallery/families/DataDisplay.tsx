import {
  Avatar,
  AvatarGroup,
  Badge,
  Checkbox,
  Chip,
  Divider,
  Icon,
  IconButton,
  List,
  ListItem,
  ListItemAvatar,
  ListItemButton,
  ListItemIcon,
  ListItemSecondaryAction,
  ListItemText,
  ListSubheader,
  Paper,
  Stack,
  SvgIcon,
  Table,
  TableBody,
  TableCell,
  TableContainer,
  TableFooter,
  TableHead,
  TablePagination,
  TablePaginationActions,
  TableRow,
  TableSortLabel,
  Typography,
} from '@lamella/material';
import { useState, type ReactElement } from 'react';
import { FlagIcon, HomeIcon, PinIcon } from '../../icons';
import { COLORS, Demo, ignore, picture } from '../Demo';

const TEXT_VARIANTS = [
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'subtitle1',
  'subtitle2',
  'body1',
  'body2',
  'button',
  'caption',
  'overline',
] as const;
const PEAKS = [
  { name: 'Kilimanjaro', range: 'Eastern Rift', height: 5895 },
  { name: 'Denali', range: 'Alaska Range', height: 6190 },
  { name: 'Aconcagua', range: 'Andes', height: 6961 },
  { name: 'Everest', range: 'Himalayas', height: 8849 },
];

function Peaks(): ReactElement {
  const [ascending, setAscending] = useState(true);
  const [page, setPage] = useState(0);
  const [rowsPerPage, setRowsPerPage] = useState(3);
  const rows = (ascending ? PEAKS : [...PEAKS].reverse()).slice(page * rowsPerPage, (page + 1) * rowsPerPage);
  const order = ascending ? 'asc' : 'desc';
  const paging = { count: PEAKS.length, page, rowsPerPage, onPageChange: (_: unknown, next: number) => setPage(next) };
  return (
    <Paper variant="outlined">
      <TableContainer>
        <Table aria-label="Peaks">
          <TableHead>
            <TableRow>
              <TableCell>Peak</TableCell>
              <TableCell>Range</TableCell>
              <TableCell align="right" sortDirection={order}>
                <TableSortLabel active direction={order} onClick={() => setAscending(!ascending)}>
                  Metres
                </TableSortLabel>
              </TableCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {rows.map(({ name, range, height }) => (
              <TableRow key={name} hover selected={name === 'Denali'}>
                <TableCell component="th" scope="row">
                  {name}
                </TableCell>
                <TableCell>{range}</TableCell>
                <TableCell align="right">{height}</TableCell>
              </TableRow>
            ))}
          </TableBody>
          <TableFooter>
            <TableRow>
              <TableCell colSpan={3}>Heights are above sea level</TableCell>
            </TableRow>
          </TableFooter>
        </Table>
      </TableContainer>
      <TablePagination
        {...paging}
        component="div"
        rowsPerPageOptions={[3, 6]}
        onRowsPerPageChange={(event) => {
          setRowsPerPage(Number(event.target.value));
          setPage(0);
        }}
      />
      <TablePaginationActions
        {...paging}
        showFirstButton
        showLastButton
        getItemAriaLabel={(type) => `The ${type} peaks`}
      />
    </Paper>
  );
}

function Lists(): ReactElement {
  const [place, setPlace] = useState('Harbour');
  return (
    <Demo title="List and Divider" columns={280}>
      <Paper variant="outlined">
        <List subheader={<ListSubheader disableSticky>Places</ListSubheader>}>
          {['Harbour', 'Old town', 'Lighthouse'].map((name) => (
            <ListItem key={name} disablePadding>
              <ListItemButton selected={name === place} disabled={name === 'Lighthouse'} onClick={() => setPlace(name)}>
                <ListItemIcon>
                  <PinIcon />
                </ListItemIcon>
                <ListItemText primary={name} />
              </ListItemButton>
            </ListItem>
          ))}
          <ListItem>
            <ListItemText inset primary="Elsewhere" />
          </ListItem>
        </List>
      </Paper>
      <Paper variant="outlined">
        <List>
          <ListItem
            secondaryAction={
              <IconButton edge="end" aria-label="Flag the hut">
                <FlagIcon />
              </IconButton>
            }
          >
            <ListItemAvatar>
              <Avatar>
                <HomeIcon />
              </Avatar>
            </ListItemAvatar>
            <ListItemText primary="Ridge hut" secondary="Twelve beds" />
          </ListItem>
          <Divider variant="inset" component="li" aria-hidden />
          <ListItem dense>
            <ListItemText primary="Breakfast" secondary="From six" />
            <ListItemSecondaryAction>
              <Checkbox edge="end" slotProps={{ input: { 'aria-label': 'Breakfast' } }} />
            </ListItemSecondaryAction>
          </ListItem>
        </List>
      </Paper>
      <Stack spacing={2}>
        <Divider />
        <Divider>Later</Divider>
        <Divider textAlign="left">Earlier</Divider>
        <Stack direction="row" spacing={2} divider={<Divider orientation="vertical" flexItem />}>
          <span>North</span>
          <span>South</span>
        </Stack>
      </Stack>
    </Demo>
  );
}

export function DataDisplay(): ReactElement {
  return (
    <>
      <Demo title="Typography">
        {TEXT_VARIANTS.map((variant) => (
          <Typography key={variant} variant={variant} component="p">
            {variant}
          </Typography>
        ))}
      </Demo>
      <Demo title="Icons, Avatar and Badge">
        <SvgIcon color="primary" titleAccess="A diamond">
          <path d="m12 2 10 10-10 10L2 12z" />
        </SvgIcon>
        <Icon baseClassName="" color="action">
          +
        </Icon>
        <Avatar>N</Avatar>
        <Avatar variant="rounded" alt="A hill" src={picture(150)} />
        <AvatarGroup max={3}>
          {[20, 200, 280, 330].map((hue) => (
            <Avatar key={hue} alt="A hill" src={picture(hue)} />
          ))}
        </AvatarGroup>
        <Badge badgeContent={4} color="primary">
          <FlagIcon />
        </Badge>
        <Badge variant="dot" color="secondary">
          <FlagIcon />
        </Badge>
        <Badge
          badgeContent={120}
          color="error"
          overlap="circular"
          anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}
        >
          <Avatar>
            <HomeIcon />
          </Avatar>
        </Badge>
      </Demo>
      {(['filled', 'outlined'] as const).map((variant) => (
        <Demo key={variant} title={`Chip, ${variant}`}>
          <Chip variant={variant} label="Plain" />
          {COLORS.map((color) => (
            <Chip key={color} variant={variant} color={color} label={color} />
          ))}
          <Chip variant={variant} label="Clickable" icon={<PinIcon />} onClick={ignore} />
          <Chip variant={variant} label="Deletable" avatar={<Avatar alt="" src={picture(200)} />} onDelete={ignore} />
          <Chip variant={variant} label="Small" size="small" icon={<PinIcon />} onDelete={ignore} />
          <Chip variant={variant} label="Disabled" disabled onClick={ignore} />
        </Demo>
      ))}
      <Lists />
      <Demo title="Table" columns={640}>
        <Peaks />
      </Demo>
    </>
  );
}
