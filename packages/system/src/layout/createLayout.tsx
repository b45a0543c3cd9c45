'use client';
import { forwardRef, type ElementType, type ReactNode } from 'react';
import { createDefineComponent, type ComponentOptions, type Render } from '../recipe/defineComponent';
import type { Recipe } from '../recipe/types';
import type { CSSObject } from '../style/types';
import type { ThemeSource } from '../theme/themeSource';

export interface LayoutOptions<Props> extends ThemeSource {
  /** The theme key and the prefix of the classes. */
  componentName?: string | undefined;
  /** Makes the root from a style callback, as `styled('div')` does. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each `styled` has its own type of callback
  createStyledComponent?: ((style: any) => ElementType) | undefined;
  /** A hook that fills in default props. */
  useThemeProps?: ((props: Props) => Props) | undefined;
}

interface Layout<State> extends ComponentOptions<State> {
  recipe: Recipe<State, 'root'>;
  useBody?: (props: State, render: Render<State, 'root', object>) => ReactNode;
}

/** Makes a layout component for a design system. It is one React component, unless the options bring their own parts. */
export function createLayout<State, Props, Component>(
  { recipe, useBody, ...componentOptions }: Layout<State>,
  { componentName = recipe.name, createStyledComponent, useThemeProps, ...source }: LayoutOptions<Props>,
): Component {
  const Layout: ElementType = createDefineComponent<object>(source)(
    { ...recipe, name: componentName },
    useBody,
    componentOptions,
  );
  if (!createStyledComponent && !useThemeProps) return Layout as Component;

  const style = recipe.slots.root.style as (theme: object, state: State) => CSSObject;
  const slots = createStyledComponent && {
    root: createStyledComponent(({ theme, ownerState }: { theme: object; ownerState: State }) =>
      style(theme, ownerState),
    ),
  };
  const useProps = useThemeProps ?? ((props: Props) => props);
  return forwardRef(function CustomLayout(props, ref) {
    return <Layout {...useProps(props as Props)} ref={ref} slots={slots} />;
  }) as Component;
}
