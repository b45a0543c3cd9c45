import {
  MenuContext,
  MenuRadioContext,
  useMenu,
  useMenuCheckboxItem,
  useMenuGroup,
  useMenuRadioGroup,
  useMenuRadioItem,
} from '@lamella/base/menu';
import type { ReactElement } from 'react';
import './menu.css';

function CheckboxItem({ label, defaultChecked }: { label: string; defaultChecked?: boolean }): ReactElement {
  const { getItemProps } = useMenuCheckboxItem({ defaultChecked });
  return <div {...getItemProps({ className: 'menu-item' })}>{label}</div>;
}

function RadioItem({ value }: { value: string }): ReactElement {
  const { getItemProps } = useMenuRadioItem({ value });
  return <div {...getItemProps({ className: 'menu-item' })}>{value}</div>;
}

export default function ViewMenu(): ReactElement {
  const { context, getListProps } = useMenu();
  const show = useMenuGroup();
  const units = useMenuRadioGroup({ defaultValue: 'Metres' });
  return (
    <div {...getListProps({ 'aria-label': 'View', className: 'menu-panel' })}>
      <MenuContext.Provider value={context}>
        <div {...show.getGroupProps()}>
          <div {...show.getLabelProps({ className: 'menu-label' })}>Show</div>
          <CheckboxItem label="Ruler" defaultChecked />
          <CheckboxItem label="Grid" />
        </div>
        <div {...units.getGroupProps()}>
          <div {...units.getLabelProps({ className: 'menu-label' })}>Units</div>
          <MenuRadioContext.Provider value={units.context}>
            <RadioItem value="Metres" />
            <RadioItem value="Feet" />
          </MenuRadioContext.Provider>
        </div>
      </MenuContext.Provider>
    </div>
  );
}
