import MenuIcon from '@lamella/icons/Menu';
import { Box, IconButton, styled } from '@lamella/material';
import { useState, type ReactElement } from 'react';
import type { Page } from '../model';
import { useOnDemand } from '../routing/useOnDemand';
import { SearchButton } from '../search/SearchButton';
import { DIVIDER, HEADER_HEIGHT } from '../theme';
import { AREAS, currentness } from './areas';
import { Logo } from './Logo';
import { ModeSwitch } from './ModeSwitch';
import { NavLink } from './NavLink';

const loadPhoneMenu = (): Promise<typeof import('./PhoneMenu')> => import('./PhoneMenu');

const Bar = styled('header')(({ theme }) => ({
  position: 'sticky',
  top: 0,
  zIndex: theme.zIndex.appBar,
  height: HEADER_HEIGHT,
  borderBottom: DIVIDER,
  background: 'var(--mui-palette-background-default)',
  // It grows only when a page is slow to come.
  '&::after': { content: '""', position: 'absolute', bottom: -1, height: 2, width: 0 },
  '&[data-pending]::after': {
    width: '90%',
    background: 'var(--mui-palette-primary-main)',
    transition: 'width 4s cubic-bezier(0, 0.8, 0.2, 1) 150ms',
  },
}));

export function Header({ page, pending }: { page: Page; pending: boolean }): ReactElement {
  const [menuOpen, setMenuOpen] = useState(false);
  const close = (): void => setMenuOpen(false);
  const PhoneMenu = useOnDemand(loadPhoneMenu, menuOpen, close)?.PhoneMenu;
  return (
    <Bar data-pending={pending || undefined}>
      <Box
        sx={{
          display: 'flex',
          alignItems: 'center',
          gap: 0.5,
          height: 1,
          maxWidth: 1440,
          mx: 'auto',
          px: { xs: 1, md: 3 },
        }}
      >
        <IconButton
          aria-label="Menu"
          aria-haspopup="dialog"
          onClick={() => setMenuOpen(true)}
          sx={{ display: { md: 'none' } }}
        >
          <MenuIcon />
        </IconButton>
        <Logo />
        <Box
          component="nav"
          aria-label="Site"
          sx={{ display: { xs: 'none', md: 'flex' }, gap: 0.25, ml: 3, whiteSpace: 'nowrap' }}
        >
          {AREAS.map(({ url, title }) => (
            <NavLink key={url} href={url} aria-current={currentness(url, page.url)} sx={{ fontWeight: 500 }}>
              {title}
            </NavLink>
          ))}
        </Box>
        <Box sx={{ flex: 1 }} />
        <SearchButton />
        <ModeSwitch />
      </Box>
      {menuOpen && PhoneMenu && <PhoneMenu page={page} onClose={close} />}
    </Bar>
  );
}
