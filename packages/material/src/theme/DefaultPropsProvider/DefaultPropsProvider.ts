'use client';
import SystemProvider from '@lamella/system/DefaultPropsProvider';
import type { PropsWithChildren, ReactElement } from 'react';
import type { ComponentsProps } from '../components.types';

/** Sets default props for a subtree, in place of the theme's: `value={{ MuiButton: { size: 'small' } }}`. */
export const DefaultPropsProvider: (
  props: PropsWithChildren<{
    /** Default props by component name. */
    value: ComponentsProps;
  }>,
) => ReactElement = SystemProvider;
