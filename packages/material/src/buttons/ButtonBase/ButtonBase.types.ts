import type { ElementType, FocusEventHandler, JSX, ReactNode, Ref } from 'react';
import type {
  OverridableComponent,
  OverridableTypeMap,
  OverrideProps,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import type { ButtonBaseClasses } from './ButtonBase.recipe';
import type { TouchRippleActions, TouchRippleProps } from './TouchRipple.types';

export interface ButtonBaseActions {
  /** Focuses the button and shows its focus ring. */
  focusVisible(): void;
}

export interface ButtonBaseOwnProps extends StyleProps<ButtonBaseClasses> {
  /** A ref to the button's actions. */
  action?: Ref<ButtonBaseActions> | undefined;
  /** Starts ripples at the centre instead of under the pointer. */
  centerRipple?: boolean | undefined;
  /** The content. */
  children?: ReactNode;
  /** Stops the button from acting, and takes it out of the tab order. */
  disabled?: boolean | undefined;
  /** Turns off every ripple; style `.Mui-focusVisible` yourself, so that focus still shows. */
  disableRipple?: boolean | undefined;
  /** Turns off the ripples of the mouse and of touch. */
  disableTouchRipple?: boolean | undefined;
  /** Shows a pulsing ripple while the button has keyboard focus. */
  focusRipple?: boolean | undefined;
  /** A class for the root while it has keyboard focus. */
  focusVisibleClassName?: string | undefined;
  /** The component to render when there is an `href` or `to`. The default is `a`. */
  LinkComponent?: ElementType | undefined;
  /** Says that a custom `component` renders a real `<button>`. */
  nativeButton?: boolean | undefined;
  /** Called when the button gains keyboard focus. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the element depends on `component`
  onFocusVisible?: FocusEventHandler<any> | undefined;
  /** The button's place in the tab order. The default is 0. */
  tabIndex?: number | undefined;
  /** Props for the element that holds the ripples. */
  TouchRippleProps?: Partial<TouchRippleProps> | undefined;
  /** A ref to the actions that start and stop ripples. */
  touchRippleRef?: Ref<TouchRippleActions> | undefined;
}

/** The state that every component on ButtonBase's recipe has. */
export interface ButtonBaseOwnerState extends Omit<ButtonBaseOwnProps, 'classes'> {
  component?: ElementType | undefined;
  focusVisible?: boolean | undefined;
  type?: 'button' | 'submit' | 'reset' | undefined;
}

export interface ButtonBaseTypeMap<AdditionalProps = unknown, Root extends ElementType = 'button'> {
  props: AdditionalProps & ButtonBaseOwnProps;
  defaultComponent: Root;
}

/** Adds ButtonBase's props to a component's own. */
export interface ExtendButtonBaseTypeMap<Map extends OverridableTypeMap> {
  props: Map['props'] & Omit<ButtonBaseOwnProps, 'classes'>;
  defaultComponent: Map['defaultComponent'];
}

// The tag is a parameter so that its props are worked out once the map is known, which is far less work.
type WithHref<Map extends OverridableTypeMap, Tag extends ElementType> = (
  props: { href: string } & OverrideProps<Map, Tag>,
) => JSX.Element;

/** A component that takes `component`, and the props of a link when it has an `href`. */
export type ExtendButtonBase<Map extends OverridableTypeMap> = WithHref<ExtendButtonBaseTypeMap<Map>, 'a'> &
  OverridableComponent<ExtendButtonBaseTypeMap<Map>>;

export type ButtonBaseProps<Root extends ElementType = 'button', AdditionalProps = unknown> = PolymorphicProps<
  ButtonBaseTypeMap<AdditionalProps, Root>,
  Root
>;
