'use client';
import type { ElementType } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  PaletteColorName,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import type { ExtendPaperTypeMap, PaperOwnerState } from '../Paper/Paper';
import { appBarRecipe, type AppBarClasses } from './AppBar.recipe';

export interface AppBarPropsColorOverrides {}

export interface AppBarOwnProps extends StyleProps<AppBarClasses> {
  /** A palette colour; `default` is grey, and `inherit` and `transparent` take the colour of the text around. */
  color?:
    | OverridableStringUnion<PaletteColorName | 'default' | 'inherit' | 'transparent', AppBarPropsColorOverrides>
    | undefined;
  /** How high the bar floats, from 0 to 24. The default is 4. */
  elevation?: number | undefined;
  /** Keeps the colour in dark mode too. */
  enableColorOnDark?: boolean | undefined;
  /** The bar's CSS position. The default is `fixed`. */
  position?: 'fixed' | 'absolute' | 'sticky' | 'static' | 'relative' | undefined;
  /** Leaves the corners sharp. The default is true. */
  square?: boolean | undefined;
}

export type AppBarTypeMap<AdditionalProps = unknown, Root extends ElementType = 'header'> = ExtendPaperTypeMap<
  { props: AdditionalProps & AppBarOwnProps; defaultComponent: Root },
  'classes' | 'elevation' | 'square'
>;

export type AppBarProps<Root extends ElementType = 'header', AdditionalProps = unknown> = PolymorphicProps<
  AppBarTypeMap<AdditionalProps, Root>,
  Root
>;

export type AppBarOwnerState = PaperOwnerState & Omit<AppBarOwnProps, 'classes'>;

// A modal pads elements of this class while it hides the page's scrollbar, so that they do not shift.
const FIXED = { className: 'mui-fixed' };

/** The bar at the top of a screen, for its title, navigation and actions. */
export const AppBar: OverridableComponent<AppBarTypeMap> = defineComponent(appBarRecipe, (props, render) =>
  render.root(props.position === 'fixed' ? FIXED : null),
);
