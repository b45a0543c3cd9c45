'use client';
import {
  cloneElement,
  forwardRef,
  isValidElement,
  type ForwardRefExoticComponent,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { useLayoutEffectOnClient } from '../effects';
import { mergeRefs, refOf, setRef } from '../refs';
import { usePortal, type PortalContainer } from './usePortal';

export interface PortalProps {
  /** The content to render in the container. */
  children?: ReactNode;
  /** The element that receives the content, or a function that returns it. The default is the document's body. */
  container?: PortalContainer;
  /** Renders the content in place. */
  disablePortal?: boolean | undefined;
}

/** Renders its children elsewhere in the document. The ref gets the container, or with `disablePortal` the child. */
export const Portal: ForwardRefExoticComponent<PortalProps & RefAttributes<Element>> = /* @__PURE__ */ forwardRef(
  function Portal({ children, container, disablePortal }, ref) {
    const { mountNode, renderPortal } = usePortal({ container, disablePortal });
    useLayoutEffectOnClient(() => (mountNode && ref ? setRef(ref, mountNode) : undefined), [mountNode, ref]);

    if (disablePortal && ref && isValidElement<RefAttributes<Element>>(children)) {
      return cloneElement(children, { ref: mergeRefs(refOf<Element>(children), ref) });
    }
    return renderPortal(children);
  },
);
