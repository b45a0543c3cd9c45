import type { CSSInterpolation, CSSObject, Interpolation, UseMediaQueryOptions, WithWidthProps } from '@lamella/system';
import type { BuiltInClassKeys, BuiltInProps } from './builtInComponents';

/** Each component's props by theme key. Augment it to theme a component of your own. */
export interface ComponentsPropsList extends BuiltInProps {
  MuiCssBaseline: { enableColorScheme?: boolean | undefined };
  MuiUseMediaQuery: UseMediaQueryOptions;
  MuiWithWidth: WithWidthProps;
}

/** Each component's `styleOverrides` keys by theme key. Augment it to theme a component of your own. */
export interface ComponentNameToClassKey extends BuiltInClassKeys {}

export type ComponentsProps = { [Name in keyof ComponentsPropsList]?: Partial<ComponentsPropsList[Name]> };

type Open = Record<string, unknown>;

// Keep `Theme` out of this alias: to compare two themes, TypeScript would try it on the props of every component.
type PropsAndState<Name> = Name extends keyof ComponentsPropsList
  ? ComponentsPropsList[Name] & { ownerState: ComponentsPropsList[Name] & Open }
  : unknown;

export type OverridesStyleRules<
  ClassKey extends string = string,
  Name = keyof ComponentsPropsList,
  Theme = unknown,
> = Record<ClassKey, Interpolation<PropsAndState<Name> & { theme: Theme } & Open>>;

export type ComponentsOverrides<Theme = unknown> = {
  [Name in keyof ComponentNameToClassKey]?: Partial<OverridesStyleRules<ComponentNameToClassKey[Name], Name, Theme>>;
} & { MuiCssBaseline?: CSSObject | string | ((theme: Theme) => CSSInterpolation) | undefined };

export type ComponentsVariants<Theme = unknown> = {
  [Name in keyof ComponentsPropsList]?: Array<{
    props:
      | Partial<ComponentsPropsList[Name]>
      | ((props: Partial<ComponentsPropsList[Name]> & { ownerState: Partial<ComponentsPropsList[Name]> }) => boolean);
    style: Interpolation<{ theme: Theme }>;
  }>;
};

type BuiltInComponents<Theme> = {
  [Name in keyof BuiltInProps | 'MuiCssBaseline']?:
    | {
        /** Values for the props that an instance leaves out. */
        defaultProps?: ComponentsProps[Name] | undefined;
        /** Styles by class key: objects, or callbacks of `theme` and `ownerState`. */
        styleOverrides?: ComponentsOverrides<Theme>[Name] | undefined;
        /** Styles for the root, each applied while its props match. */
        variants?: ComponentsVariants<Theme>[Name] | undefined;
      }
    | undefined;
};

/** The theme's `components`. */
export interface Components<Theme = unknown> extends BuiltInComponents<Theme> {
  /** Keeps a default `className` and `style` beside those that an instance gives. */
  mergeClassNameAndStyle?: boolean | undefined;
  /** Default options of `useMediaQuery`. */
  MuiUseMediaQuery?: { defaultProps?: ComponentsProps['MuiUseMediaQuery'] | undefined } | undefined;
  /** Default props of the components that `withWidth` makes. */
  MuiWithWidth?: { defaultProps?: ComponentsProps['MuiWithWidth'] | undefined } | undefined;
}
