import isPropValid from '@emotion/is-prop-valid';
import type { Dictionary } from '../../utils/objects';

export type PropFilter = (name: string) => boolean;

/** False for the props that `styled` reads itself. */
export function shouldForwardProp(name: PropertyKey): boolean {
  return name !== 'ownerState' && name !== 'theme' && name !== 'sx' && name !== 'as';
}

/** Which props a styled component passes on. */
export interface Forwarding {
  filter: PropFilter;
  /** An HTML element gets only valid attributes. */
  validates: boolean;
}

export function forwardedProps(props: Dictionary, { filter, validates }: Forwarding, toElement: boolean): Dictionary {
  const forwarded: Dictionary = {};
  for (const name in props) {
    // No filter can mean these for an element, where they would end up as attributes.
    if (toElement && (validates ? name === 'as' || !isPropValid(name) : !shouldForwardProp(name))) continue;
    if (filter(name)) forwarded[name] = props[name];
  }
  return forwarded;
}
