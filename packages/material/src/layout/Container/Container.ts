'use client';
import { createContainer, type ContainerBaseProps, type ContainerClasses } from '@lamella/system/Container';
import type { ElementType } from 'react';
import type { OverridableComponent, PolymorphicProps, StyleProps } from '../../engine/props.types';
import { themeSource } from '../../theme/themeSource';

export interface ContainerOwnProps extends ContainerBaseProps, StyleProps<ContainerClasses> {}

export interface ContainerTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & ContainerOwnProps;
  defaultComponent: Root;
}

export type ContainerProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  ContainerTypeMap<AdditionalProps, Root>,
  Root
>;

/** Centres its content and limits its width. */
export const Container = createContainer(themeSource) as OverridableComponent<ContainerTypeMap>;
