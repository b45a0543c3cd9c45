import type { ElementType, Key, ReactElement } from 'react';
import { jsx, jsxs } from 'react/jsx-runtime';
import type { Dictionary } from '../utils/objects';

/** Makes an element from finished props, without the copy that `createElement` takes. */
export function createSlotElement(type: ElementType, props: Dictionary, fixedChildren = false): ReactElement {
  const create = fixedChildren ? jsxs : jsx;
  if (!('key' in props)) return create(type, props);
  const { key, ...others } = props;
  return create(type, others, key as Key);
}
