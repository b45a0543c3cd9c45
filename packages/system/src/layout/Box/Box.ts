'use client';
import type { ElementType } from 'react';
import type { OverridableComponent, PolymorphicProps } from '../../utils/types';
import { createBox, type BoxTypeMap } from '../createBox/createBox';
import { boxClasses } from './boxClasses';

export type BoxProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  BoxTypeMap<AdditionalProps, Root>,
  Root
>;

/** An element that takes `sx` and system props. */
export const Box: OverridableComponent<BoxTypeMap> = createBox({ defaultClassName: boxClasses.root });
