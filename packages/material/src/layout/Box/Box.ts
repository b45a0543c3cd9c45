'use client';
import { boxClasses, createBox, type BoxTypeMap } from '@lamella/system';
import type { ElementType } from 'react';
import type { OverridableComponent, PolymorphicProps } from '../../engine/props.types';
import type { Theme } from '../../theme/theme.types';
import { themeSource } from '../../theme/themeSource';

export type BoxProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  BoxTypeMap<AdditionalProps, Root, Theme>,
  Root
>;

/** An element that takes `sx` and system props. */
export const Box: OverridableComponent<BoxTypeMap<unknown, 'div', Theme>> = createBox({
  ...themeSource,
  defaultClassName: boxClasses.root,
});
