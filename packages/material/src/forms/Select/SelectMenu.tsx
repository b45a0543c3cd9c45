'use client';
import { useLayoutEffectOnClient } from '@lamella/base/effects';
import { mergeProps } from '@lamella/base/mergeProps';
import type { SelectContextValue, SelectOpenChangeReason, UseSelectResult } from '@lamella/base/select';
import { typeOf } from '@lamella/base/serverElements';
import {
  Children,
  cloneElement,
  isValidElement,
  useState,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { Menu } from '../../navigation/Menu/Menu';
import type { MenuProps } from '../../navigation/Menu/Menu.types';
import { menuParts } from '../../navigation/MenuItem/menuParts';
import { MenuOptionContext, type MenuOption } from '../../navigation/MenuItem/MenuOptionContext';
import { overSlotProps } from '../../utils/overSlotProps';
import { optionFrom, type OptionProps } from './readOptions';

type Props = Record<string, unknown>;

const ANCHOR_ORIGIN = { vertical: 'bottom', horizontal: 'center' } as const;
const TRANSFORM_ORIGIN = { vertical: 'top', horizontal: 'center' } as const;

function menuOption(select: SelectContextValue, value: unknown): MenuOption {
  return {
    selected: select.isSelected(value),
    getProps: (external) =>
      select.getOptionProps(optionFrom(external, value), {
        'data-value': value,
        ...external,
        value: undefined,
      }) as Props,
  };
}

/** Any direct child with a `value` is an option, though it renders no MenuItem or keeps the value from it. */
function asOption(select: SelectContextValue, child: ReactNode): ReactNode {
  if (!isValidElement<OptionProps>(child) || typeOf(child) === menuParts.item || child.props.value === undefined)
    return child;
  const { value } = child.props;
  const { getProps, selected } = menuOption(select, value);
  const own = typeof child.type === 'string' ? { tabIndex: -1 } : { selected, value };
  return (
    <MenuOptionContext.Provider value={(inner = value) => menuOption(select, inner)}>
      {cloneElement(child, { ...getProps(child.props as Props), ...own })}
    </MenuOptionContext.Provider>
  );
}

interface SelectMenuProps {
  autoWidth: boolean | undefined;
  children: ReactNode;
  menuProps: Partial<MenuProps> | undefined;
  name: string | undefined;
  select: UseSelectResult<unknown, boolean>;
}

/** The Menu of a Select, under its field and at least as wide. */
export function SelectMenu({ autoWidth, children, menuProps = {}, name, select }: SelectMenuProps): ReactElement {
  const { context, open, triggerRef } = select;
  const { MenuListProps, PaperProps, slotProps, ...others } = menuProps;
  const [anchor, setAnchor] = useState<{ element: HTMLElement; width: number }>();
  useLayoutEffectOnClient(() => {
    const element = triggerRef.current?.parentElement;
    if (open && element) setAnchor({ element, width: element.clientWidth });
  }, [open, triggerRef]);
  const minWidth = autoWidth ? undefined : anchor?.width;

  return (
    <Menu
      id={`menu-${name ?? ''}`}
      anchorEl={anchor?.element}
      anchorOrigin={ANCHOR_ORIGIN}
      transformOrigin={TRANSFORM_ORIGIN}
      open={open && anchor !== undefined}
      onClose={(event, reason) =>
        select.close(
          reason === 'backdropClick' ? 'outsidePress' : (reason as SelectOpenChangeReason),
          event as SyntheticEvent,
        )
      }
      {...others}
      slotProps={{
        ...slotProps,
        list: overSlotProps(
          mergeProps(select.getListboxProps({ disableListWrap: true }), MenuListProps),
          slotProps?.list,
        ),
        paper: overSlotProps(mergeProps({ style: { minWidth } }, PaperProps), slotProps?.paper),
      }}
    >
      <MenuOptionContext.Provider value={(value) => menuOption(context, value)}>
        {Children.map(children, (child) => asOption(context, child))}
      </MenuOptionContext.Provider>
    </Menu>
  );
}
