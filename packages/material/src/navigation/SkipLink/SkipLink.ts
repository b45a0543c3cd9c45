'use client';
import { useSkipLink } from '@lamella/base/skipLink';
import type { JSX, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { skipLinkRecipe, type SkipLinkClasses } from './SkipLink.recipe';

export interface SkipLinkProps extends ElementProps<'a'>, StyleProps<SkipLinkClasses> {
  /** The text. The default is "Skip to main content". */
  children?: ReactNode;
  /** `#` and the id of the element to skip to. The default is `#main`, or else the page's main landmark. */
  href?: string | undefined;
}

/** A link past the page's header, seen only while it has the focus. Render it before anything else. */
export const SkipLink: (props: SkipLinkProps) => JSX.Element = defineComponent(skipLinkRecipe, (props, render) =>
  render.root(useSkipLink(props).getLinkProps, props.children ?? 'Skip to main content'),
);
