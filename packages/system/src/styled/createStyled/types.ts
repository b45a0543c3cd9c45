import type { ComponentClass, ComponentProps, ElementType, FC, JSX, JSXElementConstructor, Ref } from 'react';
import type { ComponentSelector, CSSInterpolation, Interpolation } from '../../style/types';
import type { SxProps } from '../../sx/types';
import type { Theme as SystemTheme } from '../../theme/createTheme/createTheme';

export interface MUIStyledCommonProps<Theme extends object = SystemTheme> {
  /** A theme to use in place of the nearest provider's. */
  theme?: Theme | undefined;
  /** The element or component to render instead, with the same styles. */
  as?: ElementType | undefined;
  /** Styles with access to the theme, applied last. */
  sx?: SxProps<Theme> | undefined;
}

export interface MuiStyledOptions {
  /** The key in `theme.components` whose overrides and variants apply. */
  name?: string | undefined;
  /** The part of the named component that this is; `Root` also takes the theme's variants. */
  slot?: string | undefined;
  /** Picks the theme's style overrides that apply to these props. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- apps read `ownerState` from it without declaring it
  overridesResolver?: ((props: any, styles: Record<string, CSSInterpolation>) => CSSInterpolation) | undefined;
  /** Leaves out the theme's variants. */
  skipVariantsResolver?: boolean | undefined;
  /** Ignores the `sx` prop. */
  skipSx?: boolean | undefined;
  /** A suffix for the generated class name. */
  label?: string | undefined;
  /** The class that selects this component in other styles. */
  target?: string | undefined;
}

export interface StyledOptions extends MuiStyledOptions {
  /** Decides which props reach the wrapped element. */
  shouldForwardProp?: ((name: string) => boolean) | undefined;
}

export interface FilteringStyledOptions<Forwarded extends PropertyKey> extends MuiStyledOptions {
  /** Decides which props reach the wrapped element, and narrows its type to them. */
  shouldForwardProp(name: PropertyKey): name is Forwarded;
}

export interface StyledComponent<
  Props extends object,
  ElementProps extends object = object,
  RefProps extends object = object,
>
  extends FC<Props & ElementProps & RefProps>, ComponentSelector {
  /** The same styles on another element or component. */
  withComponent<Tag extends keyof JSX.IntrinsicElements>(tag: Tag): StyledComponent<Props, JSX.IntrinsicElements[Tag]>;
  withComponent<Component extends JSXElementConstructor<ComponentProps<Component>>>(
    component: Component,
  ): StyledComponent<Props & ComponentProps<Component>>;
}

export interface CreateStyledComponent<
  Props extends object,
  ElementProps extends object = object,
  RefProps extends object = object,
  Theme extends object = object,
> {
  (
    ...styles: Array<Interpolation<Props & ElementProps & { theme: Theme }>>
  ): StyledComponent<Props, ElementProps, RefProps>;
  <Extra extends object>(
    ...styles: Array<Interpolation<Props & ElementProps & Extra & { theme: Theme }>>
  ): StyledComponent<Props & Extra, ElementProps, RefProps>;
  (
    template: TemplateStringsArray,
    ...styles: Array<Interpolation<Props & ElementProps & { theme: Theme }>>
  ): StyledComponent<Props, ElementProps, RefProps>;
  <Extra extends object>(
    template: TemplateStringsArray,
    ...styles: Array<Interpolation<Props & ElementProps & Extra & { theme: Theme }>>
  ): StyledComponent<Props & Extra, ElementProps, RefProps>;
}

type PropsOf<Component extends JSXElementConstructor<ComponentProps<Component>>> = JSX.LibraryManagedAttributes<
  Component,
  ComponentProps<Component>
>;

export interface CreateMUIStyled<Theme extends object = SystemTheme> {
  <Tag extends keyof JSX.IntrinsicElements, Forwarded extends keyof JSX.IntrinsicElements[Tag]>(
    tag: Tag,
    options: FilteringStyledOptions<Forwarded>,
  ): CreateStyledComponent<MUIStyledCommonProps<Theme>, Pick<JSX.IntrinsicElements[Tag], Forwarded>, object, Theme>;
  <Tag extends keyof JSX.IntrinsicElements>(
    tag: Tag,
    options?: StyledOptions,
  ): CreateStyledComponent<MUIStyledCommonProps<Theme>, JSX.IntrinsicElements[Tag], object, Theme>;
  <Component extends ComponentClass<ComponentProps<Component>>>(
    component: Component,
    options?: StyledOptions,
  ): CreateStyledComponent<
    PropsOf<Component> & MUIStyledCommonProps<Theme>,
    object,
    { ref?: Ref<InstanceType<Component>> | undefined },
    Theme
  >;
  <Component extends JSXElementConstructor<ComponentProps<Component>>, Forwarded extends keyof PropsOf<Component>>(
    component: Component,
    options: FilteringStyledOptions<Forwarded>,
  ): CreateStyledComponent<Pick<PropsOf<Component>, Forwarded> & MUIStyledCommonProps<Theme>, object, object, Theme>;
  <Component extends JSXElementConstructor<ComponentProps<Component>>>(
    component: Component,
    options?: StyledOptions,
  ): CreateStyledComponent<PropsOf<Component> & MUIStyledCommonProps<Theme>, object, object, Theme>;
}
