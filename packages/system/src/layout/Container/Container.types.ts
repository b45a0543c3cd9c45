import type { ElementType, ReactNode } from 'react';
import type { SxProps } from '../../sx/types';
import type { Breakpoint } from '../../theme/createBreakpoints/createBreakpoints';
import type { Theme } from '../../theme/createTheme/createTheme';
import type { PolymorphicProps } from '../../utils/types';
import type { ContainerClasses } from './Container.recipe';

export interface ContainerBaseProps {
  /** The content. */
  children?: ReactNode;
  /** Removes the padding at the sides. */
  disableGutters?: boolean | undefined;
  /** Steps the width from one breakpoint to the next, instead of following the viewport. */
  fixed?: boolean | undefined;
  /** The breakpoint at which the container stops growing, or false for none. The default is `lg`. */
  maxWidth?: Breakpoint | false | undefined;
}

interface SystemContainerProps extends ContainerBaseProps {
  /** Extra classes for the component's parts and states. */
  classes?: Partial<ContainerClasses> | undefined;
  /** Styles with access to the theme. */
  sx?: SxProps<Theme> | undefined;
}

export interface ContainerTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & SystemContainerProps;
  defaultComponent: Root;
}

export type ContainerProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  ContainerTypeMap<AdditionalProps, Root>,
  Root
>;
