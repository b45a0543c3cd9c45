import MapIcon from '@lamella/icons/Map';
import Button from '@lamella/material/Button';
import Divider from '@lamella/material/Divider';
import Menu from '@lamella/material/Menu';
import MenuCheckboxItem from '@lamella/material/MenuCheckboxItem';
import MenuItem from '@lamella/material/MenuItem';
import MenuRadioGroup from '@lamella/material/MenuRadioGroup';
import MenuRadioItem from '@lamella/material/MenuRadioItem';
import Submenu from '@lamella/material/Submenu';
import { useId, useState, type ReactElement } from 'react';

export default function ViewOptions(): ReactElement {
  const buttonId = useId();
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [contours, setContours] = useState(true);
  const [units, setUnits] = useState('km');

  return (
    <>
      <Button
        id={buttonId}
        variant="outlined"
        startIcon={<MapIcon />}
        aria-haspopup="menu"
        aria-expanded={anchor !== null}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        Map
      </Button>
      <Menu
        anchorEl={anchor}
        open={anchor !== null}
        onClose={() => setAnchor(null)}
        slotProps={{ list: { 'aria-labelledby': buttonId } }}
      >
        <Submenu label="Export">
          <MenuItem>Route as GPX</MenuItem>
          <Submenu label="Picture">
            <MenuItem>PNG</MenuItem>
            <MenuItem>SVG</MenuItem>
          </Submenu>
        </Submenu>
        <Divider />
        <MenuCheckboxItem checked={contours} onChange={(_event, checked) => setContours(checked)}>
          Contour lines
        </MenuCheckboxItem>
        <MenuRadioGroup label="Distances" value={units} onChange={(_event, value) => setUnits(value)}>
          <MenuRadioItem value="km">Kilometres</MenuRadioItem>
          <MenuRadioItem value="mi">Miles</MenuRadioItem>
        </MenuRadioGroup>
      </Menu>
    </>
  );
}
