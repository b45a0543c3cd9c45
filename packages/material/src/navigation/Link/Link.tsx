'use client';
import { useFocusVisible } from '@lamella/base/focusVisible';
import type { ElementType, ReactNode } from 'react';
import type { TypographyOwnerState, TypographyOwnProps } from '../../data-display/Typography/Typography.types';
import { typographyRootProps } from '../../data-display/Typography/typographyRootProps';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent, PolymorphicProps } from '../../engine/props.types';
import { linkRecipe, type LinkClasses } from './Link.recipe';

export type LinkBaseProps = Omit<TypographyOwnProps, 'children' | 'classes' | 'color' | 'variant'>;

export interface LinkOwnProps extends LinkBaseProps {
  /** The text. */
  children?: ReactNode;
  /** Extra classes for the component's parts and states. */
  classes?: Partial<LinkClasses> | undefined;
  /** Any colour that Typography takes. The default is `primary`. */
  color?: TypographyOwnProps['color'];
  /** Extra classes under Typography's keys. */
  TypographyClasses?: TypographyOwnProps['classes'];
  /** When the underline shows. The default is `always`. */
  underline?: 'none' | 'hover' | 'always' | undefined;
  /** A style from the theme's typography. The default is that of the text around. */
  variant?: TypographyOwnProps['variant'];
}

type Classes = Record<string, string | undefined>;

export interface LinkOwnerState extends TypographyOwnerState, Pick<LinkOwnProps, 'TypographyClasses' | 'underline'> {
  classes?: Classes | undefined;
  component?: ElementType | undefined;
  focusVisible?: boolean | undefined;
}

export interface LinkTypeMap<AdditionalProps = unknown, Root extends ElementType = 'a'> {
  props: AdditionalProps & LinkOwnProps;
  defaultComponent: Root;
}

export type LinkProps<Root extends ElementType = 'a', AdditionalProps = unknown> = PolymorphicProps<
  LinkTypeMap<AdditionalProps, Root>,
  Root
>;

const joinTables = (first: Classes, second: Classes = {}): Classes =>
  Object.fromEntries(
    Object.keys({ ...first, ...second }).map((key) => [key, [first[key], second[key]].join(' ').trim()]),
  );

/** A link in the theme's colours and text styles. */
export const Link: OverridableComponent<LinkTypeMap> = defineComponent(
  linkRecipe,
  (props, render) => {
    const { focusVisible, onFocus, onBlur } = useFocusVisible();
    render.setState({ focusVisible });
    if (props.TypographyClasses) render.setState({ classes: joinTables(props.TypographyClasses, props.classes) });
    return render.root({ ...typographyRootProps(props, render.theme), onFocus, onBlur });
  },
  { systemProps: true },
);
