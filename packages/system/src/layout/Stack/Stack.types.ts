import type { ElementType, ReactNode } from 'react';
import type { SystemProps } from '../../sx/systemProps';
import type { ResponsiveStyleValue, SxProps } from '../../sx/types';
import type { Theme } from '../../theme/createTheme/createTheme';
import type { PolymorphicProps } from '../../utils/types';

export interface StackBaseProps {
  /** The items. */
  children?: ReactNode;
  /** The way that the items run. The default is `column`. */
  direction?: ResponsiveStyleValue<'row' | 'row-reverse' | 'column' | 'column-reverse'> | undefined;
  /** What to put between each two items. */
  divider?: ReactNode;
  /** The space between items: a multiple of the theme's unit, or a CSS length. */
  spacing?: ResponsiveStyleValue<number | string> | undefined;
  /** Makes the space with `gap`, which suits wrapping and leaves the items' own margins alone. */
  useFlexGap?: boolean | undefined;
}

export interface StackOwnerState extends StackBaseProps {}

interface SystemStackProps extends StackBaseProps, SystemProps<Theme> {
  /** Styles with access to the theme. */
  sx?: SxProps<Theme> | undefined;
}

export interface StackTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & SystemStackProps;
  defaultComponent: Root;
}

export type StackProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  StackTypeMap<AdditionalProps, Root>,
  Root
>;
