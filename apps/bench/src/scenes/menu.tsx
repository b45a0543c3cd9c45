import MenuItem from '@lamella/material/MenuItem';
import MenuList from '@lamella/material/MenuList';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import type { ReactElement } from 'react';
import { labelOf, range } from './items';

export const renders = { count: 0 };

// An override callback runs whenever its component renders, in every kit.
const theme = createTheme({
  components: { MuiMenuItem: { styleOverrides: { root: () => void (renders.count += 1) } } },
});

export function Scene(): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      <MenuList autoFocusItem>
        {range(500).map((index) => (
          <MenuItem key={index}>{labelOf(index, 0)}</MenuItem>
        ))}
      </MenuList>
    </ThemeProvider>
  );
}

export function act(): void {
  document.activeElement!.dispatchEvent(
    new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true, cancelable: true }),
  );
}

export const content = (): string | undefined => document.activeElement?.textContent;
