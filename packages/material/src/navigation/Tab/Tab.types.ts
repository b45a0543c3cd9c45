import type { ElementType, ReactElement, ReactNode } from 'react';
import type { ExtendButtonBaseTypeMap } from '../../buttons/ButtonBase/ButtonBase.types';
import type { PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { TabClasses } from './Tab.recipe';

export interface TabOwnProps extends StyleProps<TabClasses> {
  /** Not shown: use `label` and `icon`. */
  children?: null | undefined;
  /** Stops the tab from being picked or focused. */
  disabled?: boolean | undefined;
  /** Turns off the pulsing ripple that shows keyboard focus. */
  disableFocusRipple?: boolean | undefined;
  /** An icon, beside the label or in place of it. */
  icon?: string | ReactElement<unknown> | undefined;
  /** The side of the label that the icon is on. */
  iconPosition?: 'top' | 'bottom' | 'start' | 'end' | undefined;
  /** The tab's name. */
  label?: ReactNode;
  /** What the tab stands for. The default is its index. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- wrappers read it as their own type
  value?: any;
  /** Uses smaller text, for a label of two lines. */
  wrapped?: boolean | undefined;
}

export type TabTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & TabOwnProps;
  defaultComponent: Root;
}>;

export type TabProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  TabTypeMap<AdditionalProps, Root>,
  Root
>;
