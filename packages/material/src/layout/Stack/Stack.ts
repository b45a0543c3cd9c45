'use client';
import type { SystemProps } from '@lamella/system';
import { createStack, type StackBaseProps } from '@lamella/system/Stack';
import type { ElementType } from 'react';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { Theme } from '../../theme/theme.types';
import { themeSource } from '../../theme/themeSource';
import type { StackClassKey } from './Stack.recipe';

export interface StackOwnProps extends StackBaseProps, SystemProps<Theme>, StyleProps<Record<StackClassKey, string>> {}

export interface StackTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & StackOwnProps;
  defaultComponent: Root;
}

export type StackProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  StackTypeMap<AdditionalProps, Root>,
  Root
>;

/** Lays its children out in a column or a row, with space or dividers between them. */
export const Stack = createStack(themeSource) as OverridableComponent<StackTypeMap>;
