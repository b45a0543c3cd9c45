import type { PortalContainer } from '@lamella/base/portal';
import type { Placement, PopperInstance, PopperOptions, VirtualAnchor } from '@lamella/base/positioning';
import type { ComponentPropsWithRef, ElementType, ReactNode, Ref } from 'react';
import type { SlotCommonProps, SlotProps } from '../../engine/props.types';

export type PopperPlacementType = Placement;

export interface PopperChildrenProps {
  /** Where the popper is, after any flip. */
  placement: PopperPlacementType;
  /** With `transition`, the props to spread on the transition. */
  TransitionProps?: { in: boolean; onEnter: () => void; onExited: () => void } | undefined;
}

export interface PopperProps extends Omit<ComponentPropsWithRef<'div'>, 'children'>, SlotCommonProps {
  /** The element or virtual element that the popper is placed against, or a function that returns it. */
  anchorEl?: HTMLElement | VirtualAnchor | (() => HTMLElement | VirtualAnchor) | null | undefined;
  /** The content, or a function from the placement and the transition's props to it. */
  children?: ReactNode | ((props: PopperChildrenProps) => ReactNode);
  /** @deprecated Use `slots`. */
  components?: { Root?: ElementType | undefined } | undefined;
  /** @deprecated Use `slotProps`. */
  componentsProps?: PopperProps['slotProps'];
  /** The element that receives the popper. The default is the body of the anchor's document. */
  container?: PortalContainer;
  /** Renders the popper in place. */
  disablePortal?: boolean | undefined;
  /** Keeps the content in the document, hidden, while closed. */
  keepMounted?: boolean | undefined;
  /** Popper.js modifiers, such as `offset` and `flip`. */
  modifiers?: PopperOptions['modifiers'] | undefined;
  /** Whether the popper shows. */
  open: boolean;
  /** The side and alignment to try first. */
  placement?: PopperPlacementType | undefined;
  /** Options for Popper.js. */
  popperOptions?: Partial<PopperOptions> | undefined;
  /** Receives the Popper.js instance. */
  popperRef?: Ref<PopperInstance> | undefined;
  /** Props for the root. */
  slotProps?: { root?: SlotProps<'div', object, PopperOwnerState> | undefined } | undefined;
  /** A component that replaces the root. */
  slots?:
    | {
        /** The element that is positioned. */
        root?: ElementType | undefined;
      }
    | undefined;
  /** Keeps the popper until the transition that was given `TransitionProps` has exited. */
  transition?: boolean | undefined;
}

export interface PopperOwnerState extends PopperProps {
  /** The writing direction, where it differs from the theme's. */
  direction?: 'ltr' | 'rtl' | undefined;
}
