import {
  MenuContext,
  useMenu,
  useMenuButton,
  useMenuCheckboxItem,
  useMenuItem,
  useSubmenu,
  type UseMenuOptions,
} from '@lamella/base/menu';
import { useState, type ReactElement, type ReactNode } from 'react';

function List({ popup, children }: Pick<UseMenuOptions, 'popup'> & { children: ReactNode }): ReactElement {
  const { context, getListProps } = useMenu({ popup });
  return (
    <div {...getListProps({ className: 'popup' })}>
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
  return <div {...getItemProps({ className: 'item', onClick: () => onChoose(label) })}>{label}</div>;
}

function Toggle({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): ReactElement {
  const { getItemProps } = useMenuCheckboxItem({ checked, onChange: (_event, next) => onChange(next) });
  return <div {...getItemProps({ className: 'item' })}>{label}</div>;
}

function Nested({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const { open, popup, getItemProps } = useSubmenu();
  return (
    <div className="anchor">
      <div {...getItemProps({ className: 'item' })}>{label}</div>
      {open && <List popup={popup}>{children}</List>}
    </div>
  );
}

export function MenuDemo(): ReactElement {
  const { open, popup, getButtonProps } = useMenuButton();
  const [chosen, setChosen] = useState('nothing yet');
  const [autosave, setAutosave] = useState(true);
  return (
    <section>
      <h2>A nested menu</h2>
      <div className="anchor">
        <button {...getButtonProps()}>File</button>
        {open && (
          <List popup={popup}>
            <Item label="New" onChoose={setChosen} />
            <Item label="Print" disabled onChoose={setChosen} />
            <Nested label="Export">
              <Item label="Text" onChoose={setChosen} />
              <Nested label="Picture">
                <Item label="PNG" onChoose={setChosen} />
                <Item label="SVG" onChoose={setChosen} />
              </Nested>
            </Nested>
            <Toggle label="Autosave" checked={autosave} onChange={setAutosave} />
          </List>
        )}
      </div>
      <output>Chosen: {chosen}</output>
    </section>
  );
}
