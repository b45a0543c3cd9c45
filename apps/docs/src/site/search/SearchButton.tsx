import SearchIcon from '@lamella/icons/Search';
import { Box, styled } from '@lamella/material';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useOnDemand } from '../routing/useOnDemand';
import { DIVIDER, FOCUS_RING, tint } from '../theme';

const loadDialog = (): Promise<typeof import('./SearchDialog')> => import('./SearchDialog');

const Field = styled('button')(({ theme }) => ({
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  height: 36,
  padding: '0 10px',
  border: DIVIDER,
  borderRadius: 10,
  font: 'inherit',
  fontSize: '0.875rem',
  color: 'var(--mui-palette-text-secondary)',
  background: tint(0.04),
  cursor: 'pointer',
  '&:hover': { borderColor: tint(0.6) },
  '&:focus-visible': FOCUS_RING,
  [theme.breakpoints.up('lg')]: { width: 220 },
}));

/** Opens the search, as do Ctrl+K, ⌘K and a slash. */
export function SearchButton(): ReactElement {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const SearchDialog = useOnDemand(loadDialog, open, close)?.SearchDialog;
  /** What was typed while the dialog was loading. */
  const typedAhead = useRef('');

  useEffect(() => {
    if (!open) typedAhead.current = '';
    function onKeyDown(event: KeyboardEvent): void {
      const inField =
        event.target instanceof Element && event.target.closest('input, textarea, select, [contenteditable]');
      const command = event.ctrlKey || event.metaKey;
      if (event.defaultPrevented) return;
      if (command ? event.key === 'k' : event.key === '/' && !inField && !open) {
        event.preventDefault();
        setOpen(true);
      } else if (open && !SearchDialog && !command) {
        event.preventDefault();
        if (event.key === 'Escape') setOpen(false);
        else if (event.key === 'Backspace') typedAhead.current = typedAhead.current.slice(0, -1);
        else if (event.key.length === 1) typedAhead.current += event.key;
      }
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [open, SearchDialog]);

  return (
    <>
      <Field type="button" aria-haspopup="dialog" aria-keyshortcuts="Control+K Meta+K /" onClick={() => setOpen(true)}>
        <SearchIcon fontSize="small" />
        Search
        <Box
          component="kbd"
          aria-hidden
          sx={{
            display: { xs: 'none', lg: 'block' },
            ml: 'auto',
            px: 0.875,
            border: DIVIDER,
            borderRadius: 1.5,
            font: 'inherit',
            fontSize: 12,
          }}
        >
          /
        </Box>
      </Field>
      {open && SearchDialog && <SearchDialog firstQuery={typedAhead.current} onClose={close} />}
    </>
  );
}
