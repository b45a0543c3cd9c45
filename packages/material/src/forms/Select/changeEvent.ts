import type { SelectChangeDetails } from '@lamella/base/select';
import { Children, createElement, type ReactElement, type ReactNode } from 'react';
import { menuParts } from '../../navigation/MenuItem/menuParts';
import { forEachElement, type ItemOption } from './readOptions';

/** Form libraries read a field's name and value from an event's target. */
export const withTarget = <Given extends object>(event: Given, name: string | undefined, value: unknown): Given =>
  Object.defineProperty(event, 'target', { configurable: true, writable: true, value: { value, name } });

/** The event for `onChange`. It is a copy, so that the click goes on bubbling with its own target. */
export function changeEvent({ event, reason }: SelectChangeDetails, name: string | undefined, value: unknown): object {
  if (reason === 'autofill') return event;
  const { nativeEvent } = event;
  return withTarget(new (nativeEvent.constructor as typeof Event)(nativeEvent.type, nativeEvent), name, value);
}

/** The element of an option: one of the children, or the like of the MenuItem that a wrapper rendered. */
export function elementOf({ option }: SelectChangeDetails, children: ReactNode): ReactElement {
  let found: ReactElement | undefined;
  forEachElement(Children.toArray(children), (element) => {
    if (element.props.value === option.value && (option.value !== undefined || element.type === menuParts.item))
      found ??= element;
  });
  return found ?? createElement(menuParts.item ?? 'li', (option as ItemOption).props);
}
