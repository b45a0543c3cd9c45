import MenuIcon from '@lamella/icons/Menu';
import { Box, CssBaseline, Drawer, IconButton, Paper, SkipLink, Stack, Typography } from '@lamella/material';
import { useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { SHIPMENTS } from './data';
import { Navigation, type View } from './Navigation';
import { Overview } from './Overview';
import { Ports } from './Ports';
import { NO_FILTER, type Filter } from './rows';
import { ShipmentTable } from './ShipmentTable';

export default function Dashboard(): ReactElement {
  const [{ view, filter }, setPlace] = useState<{ view: View; filter: Filter }>({
    view: 'Overview',
    filter: NO_FILTER,
  });
  const [menuOpen, setMenuOpen] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);

  function open(view: View, filter = NO_FILTER): void {
    flushSync(() => {
      setPlace({ view, filter });
      setMenuOpen(false);
    });
    heading.current?.focus();
  }

  const showShipments = (filter: Filter): void => open('Shipments', filter);
  const navigation = <Navigation current={view} onOpen={open} />;

  return (
    <Box
      sx={[
        { display: 'flex', minHeight: '100dvh', bgcolor: 'action.hover' },
        (theme) => theme.applyStyles('dark', { bgcolor: 'common.black' }),
      ]}
    >
      <CssBaseline enableColorScheme />
      <SkipLink />
      <Paper
        square
        elevation={0}
        sx={{ display: { xs: 'none', md: 'block' }, borderInlineEnd: '1px solid', borderColor: 'divider' }}
      >
        {navigation}
      </Paper>
      <Drawer open={menuOpen} onClose={() => setMenuOpen(false)} slotProps={{ paper: { 'aria-label': 'Menu' } }}>
        {navigation}
      </Drawer>
      <Stack
        id="main"
        component="main"
        sx={{ flex: 1, minWidth: 0, maxWidth: 1400, mx: 'auto', p: { xs: 2, md: 4 }, gap: { xs: 2, md: 3 } }}
      >
        <Stack direction="row" sx={{ alignItems: 'center', gap: 1 }}>
          <IconButton
            edge="start"
            aria-label="Open the menu"
            onClick={() => setMenuOpen(true)}
            sx={{ display: { md: 'none' } }}
          >
            <MenuIcon />
          </IconButton>
          <Typography
            ref={heading}
            tabIndex={-1}
            variant="h4"
            component="h1"
            sx={{ fontWeight: 500, outline: 0, scrollMargin: 32 }}
          >
            {view}
          </Typography>
        </Stack>
        {view === 'Overview' && <Overview shipments={SHIPMENTS} onShow={showShipments} />}
        {view === 'Shipments' && (
          <ShipmentTable
            key={JSON.stringify(filter)}
            shipments={SHIPMENTS}
            defaultFilter={filter}
            defaultPageSize={10}
          />
        )}
        {view === 'Ports' && <Ports shipments={SHIPMENTS} onShow={showShipments} />}
      </Stack>
    </Box>
  );
}
