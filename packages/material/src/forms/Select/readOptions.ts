import type { SelectOption } from '@lamella/base/select';
import { typeOf, unwrapLazy } from '@lamella/base/serverElements';
import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { menuParts } from '../../navigation/MenuItem/menuParts';

export interface OptionProps {
  children?: ReactNode;
  disabled?: boolean | undefined;
  value?: unknown;
}

export interface ItemOption extends SelectOption {
  /** The props of the option's element. */
  props: OptionProps;
}

export interface ReadOptions {
  options: ItemOption[];
  /** The children that may hold more options, which only rendering them can tell. */
  wrappers: ReactElement[];
}

export const optionFrom = (props: OptionProps, value: unknown = props.value): ItemOption => ({
  disabled: props.disabled,
  label: props.children,
  props,
  value,
});

/** Visits the elements among some children, through lists and fragments. */
export function forEachElement(given: ReactNode, visit: (element: ReactElement<OptionProps>) => void): void {
  const node = unwrapLazy(given);
  if (isValidElement<OptionProps>(node)) {
    if (node.type === Fragment) forEachElement(node.props.children, visit);
    else visit(node);
  } else if (typeof node === 'object' && node !== null && Symbol.iterator in node) {
    for (const child of node) forEachElement(child, visit);
  }
}

/** What a Select's children say of its options without being rendered. */
export function readOptions(children: ReactNode): ReadOptions {
  const read: ReadOptions = { options: [], wrappers: [] };
  forEachElement(children, (element) => {
    const { props } = element;
    const type = typeOf(element);
    if (type === menuParts.item || (props.value !== undefined && props.children !== undefined)) {
      read.options.push(optionFrom(props));
    } else if (type !== menuParts.subheader) {
      read.wrappers.push(element);
    }
  });
  return read;
}
