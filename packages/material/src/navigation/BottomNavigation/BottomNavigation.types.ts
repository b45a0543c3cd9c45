import type { ElementType, ReactNode, SyntheticEvent } from 'react';
import type { PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { BottomNavigationClasses } from './BottomNavigation.recipe';

export interface BottomNavigationOwnProps extends StyleProps<BottomNavigationClasses> {
  /** The actions, which may be inside fragments and other components. */
  children?: ReactNode;
  /** Called with the value of the action that the user presses, also the selected one. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- handlers declare their own type of value
  onChange?: ((event: SyntheticEvent, value: any) => void) | undefined;
  /** Shows every label, not only that of the selected action. */
  showLabels?: boolean | undefined;
  /** The selected action's value. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- wrappers read it as their own type
  value?: any;
}

export interface BottomNavigationTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & BottomNavigationOwnProps;
  defaultComponent: Root;
}

export type BottomNavigationProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  BottomNavigationTypeMap<AdditionalProps, Root>,
  Root
>;
