import SearchIcon from '@lamella/icons/Search';
import ClickAwayListener from '@lamella/material/ClickAwayListener';
import IconButton from '@lamella/material/IconButton';
import Stack from '@lamella/material/Stack';
import TextField from '@lamella/material/TextField';
import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';

export default function Search(): ReactElement {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    setOpen(false);
    button.current?.focus();
  }

  return (
    <ClickAwayListener onClickAway={() => setOpen(false)}>
      <Stack direction="row" spacing={1} onKeyDown={closeOnEscape}>
        <IconButton ref={button} aria-label="Search recipes" aria-expanded={open} onClick={() => setOpen(!open)}>
          <SearchIcon />
        </IconButton>
        {open && <TextField autoFocus size="small" label="Ingredient" />}
      </Stack>
    </ClickAwayListener>
  );
}
