import Divider from '@lamella/material/Divider';
import Menu from '@lamella/material/Menu';
import MenuCheckboxItem from '@lamella/material/MenuCheckboxItem';
import MenuItem from '@lamella/material/MenuItem';
import MenuRadioGroup from '@lamella/material/MenuRadioGroup';
import MenuRadioItem from '@lamella/material/MenuRadioItem';
import Submenu from '@lamella/material/Submenu';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import { useState } from 'react';

function Dropdown({ children }) {
  const [anchor, setAnchor] = useState(null);
  return (
    <>
      <button onClick={(event) => setAnchor(event.currentTarget)}>File</button>
      <Menu
        anchorEl={anchor}
        open={Boolean(anchor)}
        onClose={() => setAnchor(null)}
        slotProps={{ list: { 'aria-label': 'File' } }}
      >
        {children}
      </Menu>
    </>
  );
}

export const Nested = () => (
  <Dropdown>
    <MenuItem sx={{ width: 240 }}>New</MenuItem>
    <Submenu label="Share">
      {['Mail', 'Message', 'Link', 'Print'].map((name) => (
        <MenuItem key={name}>{name}</MenuItem>
      ))}
      <Submenu label="Social">
        <MenuItem>Post</MenuItem>
      </Submenu>
    </Submenu>
    <Submenu label="View">
      <MenuCheckboxItem defaultChecked>Ruler</MenuCheckboxItem>
      <Divider component="li" />
      <MenuRadioGroup label="Zoom" defaultValue="fit">
        <MenuRadioItem value="fit">Fit to window</MenuRadioItem>
        <MenuRadioItem value="actual">Actual size</MenuRadioItem>
      </MenuRadioGroup>
    </Submenu>
    <MenuItem>Quit</MenuItem>
  </Dropdown>
);

const rtl = createTheme({ direction: 'rtl' });

export const RightToLeft = () => (
  <ThemeProvider theme={rtl}>
    <div ref={() => void (document.dir = 'rtl')}>
      <Nested />
    </div>
  </ThemeProvider>
);

export const Long = () => (
  <Dropdown>
    {Array.from({ length: 100 }, (_, index) => (
      <MenuItem key={index} selected={index === 70} sx={index === 71 ? { display: 'none' } : undefined}>
        Item {index}
      </MenuItem>
    ))}
  </Dropdown>
);
