import CloseIcon from '@lamella/icons/Close';
import { Box, Drawer, IconButton } from '@lamella/material';
import type { MouseEvent, ReactElement } from 'react';
import type { Page } from '../model';
import { DIVIDER, HEADER_HEIGHT } from '../theme';
import { AREAS, currentness } from './areas';
import { Logo } from './Logo';
import { NavLink } from './NavLink';
import { SectionNavigation } from './SectionNavigation';

interface PhoneMenuProps {
  page: Page;
  onClose: () => void;
}

export function PhoneMenu({ page, onClose }: PhoneMenuProps): ReactElement {
  const closeOnLink = ({ target }: MouseEvent): unknown => (target as Element).closest('a') && onClose();
  return (
    <Drawer
      open
      onClose={onClose}
      onClick={closeOnLink}
      slotProps={{
        paper: {
          role: 'dialog',
          'aria-modal': true,
          'aria-label': 'Menu',
          sx: { width: 300, backgroundImage: 'none' },
        },
        transition: { appear: true },
      }}
    >
      <Box sx={{ display: 'flex', alignItems: 'center', justifyContent: 'space-between', pl: 3, pr: 1 }}>
        <Logo />
        <IconButton aria-label="Close the menu" onClick={onClose} sx={{ my: `${(HEADER_HEIGHT - 40) / 2}px` }}>
          <CloseIcon />
        </IconButton>
      </Box>
      <Box
        component="nav"
        aria-label="Site"
        sx={{ display: 'grid', gridTemplateColumns: '1fr 1fr', p: 1.5, borderBlock: DIVIDER, '& a': { py: 1.25 } }}
      >
        {AREAS.map(({ url, title }) => (
          <NavLink key={url} href={url} aria-current={currentness(url, page.url)}>
            {title}
          </NavLink>
        ))}
      </Box>
      {page.section && <SectionNavigation section={page.section} url={page.url} />}
    </Drawer>
  );
}
