import { MenuContext, useMenu, useMenuButton, useMenuItem, useSubmenu, type MenuPopup } from '@lamella/base/menu';
import { usePositioning, type Placement } from '@lamella/base/positioning';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import './menu.css';

// Where neither side has room, a submenu slides over its parent.
const SLIDE = [{ name: 'preventOverflow', options: { altAxis: true, tether: false } }];

interface ListProps {
  popup: MenuPopup;
  anchor: () => HTMLElement | null;
  placement: Placement;
  children: ReactNode;
}

function List({ popup, anchor, placement, children }: ListProps): ReactElement {
  const { context, getListProps } = useMenu({ popup });
  const { ref, style } = usePositioning({ anchor, placement, open: true, modifiers: SLIDE });
  return (
    <div {...getListProps({ ref, style, className: 'menu-popup' })}>
      <MenuContext.Provider value={context}>{children}</MenuContext.Provider>
    </div>
  );
}

function Item({
  label,
  disabled,
  onChoose,
}: {
  label: string;
  disabled?: boolean;
  onChoose: (label: string) => void;
}): ReactElement {
  const { getItemProps } = useMenuItem({ disabled });
  return <div {...getItemProps({ className: 'menu-item', onClick: () => onChoose(label) })}>{label}</div>;
}

function Submenu({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const { open, popup, getItemProps, itemRef, isRtl } = useSubmenu();
  return (
    <>
      <div {...getItemProps({ className: 'menu-item' })}>{label}</div>
      {open && (
        <List popup={popup} anchor={() => itemRef.current} placement={isRtl() ? 'left-start' : 'right-start'}>
          {children}
        </List>
      )}
    </>
  );
}

export default function FileMenu(): ReactElement {
  const ref = useRef<HTMLButtonElement>(null);
  const { open, popup, getButtonProps } = useMenuButton();
  const [chosen, setChosen] = useState('nothing yet');
  return (
    <div className="menu-demo">
      <button {...getButtonProps({ ref, className: 'menu-button' })}>File</button>
      {open && (
        <List popup={popup} anchor={() => ref.current} placement="bottom-start">
          <Item label="New" onChoose={setChosen} />
          <Item label="Print" disabled onChoose={setChosen} />
          <Submenu label="Export">
            <Item label="Text" onChoose={setChosen} />
            <Submenu label="Picture">
              <Item label="PNG" onChoose={setChosen} />
              <Item label="SVG" onChoose={setChosen} />
            </Submenu>
          </Submenu>
        </List>
      )}
      <output>Chosen: {chosen}</output>
    </div>
  );
}
