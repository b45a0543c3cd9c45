import { isValidElement } from 'react';

interface Named {
  muiName?: string;
  /** From a server component, a client component arrives as a lazy reference with the real one in here. */
  _payload?: { value?: Named };
}

/** Whether this is an element of a component with one of these `muiName`s. */
export function isMuiElement(element: unknown, muiNames: readonly string[]): boolean {
  if (!isValidElement(element)) return false;
  const type = element.type as Named;
  const name = type.muiName ?? type._payload?.value?.muiName;
  return name !== undefined && muiNames.includes(name);
}
