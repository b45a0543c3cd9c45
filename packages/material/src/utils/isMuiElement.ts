import { typeOf } from '@lamella/base/serverElements';

/** Whether this is an element of a component with one of these `muiName`s. */
export function isMuiElement(element: unknown, muiNames: readonly string[]): boolean {
  const name = typeOf(element)?.muiName;
  return name !== undefined && muiNames.includes(name);
}
