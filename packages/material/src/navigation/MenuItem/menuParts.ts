import type { ElementType } from 'react';

/**
 * The components that a Select recognises among its children. Each enters itself as it is defined, so that a text
 * field does not bring them, and their ripples, into an app that has no list of options.
 */
export const menuParts: { item?: ElementType; subheader?: ElementType } = {};

export function asMenuPart<Component>(part: keyof typeof menuParts, component: Component): Component {
  menuParts[part] = component as ElementType;
  return component;
}
