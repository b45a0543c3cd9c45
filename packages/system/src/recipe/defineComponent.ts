'use client';
import { ThemeContext, withEmotionCache } from '@emotion/react';
import { useContext, type FC, type ReactElement, type ReactNode } from 'react';
import { treeOf } from '../style/StyleTree';
import { StyleWriter } from '../style/StyleWriter';
import type { Theme as SystemTheme } from '../theme/createTheme/createTheme';
import { withDefaults } from '../theme/defaultProps';
import { DefaultPropsContext } from '../theme/DefaultPropsProvider/DefaultPropsProvider';
import { pickTheme, type ThemeSource } from '../theme/themeSource';
import type { Dictionary } from '../utils/objects';
import { PropsReader, type PropsOptions } from './PropsReader';
import { renderClassFor, type RenderClass } from './renderClass';
import { Renderer, type MergeProps, type SlotInput } from './Renderer';
import { slotsOf, type Slot as SlotOfRecipe } from './Slot';
import type { Recipe } from './types';

export interface RenderTools<State, Slot extends string, Theme> {
  /** The theme that the component sees. */
  readonly theme: Theme;
  /** The props that the recipe does not own, with `ref`, `style` and `children`. The root slot takes them by itself. */
  readonly rest: Dictionary;
  /** Adds derived values to the state, for the recipe and the user's callbacks. Call it before rendering a slot. */
  setState(state: Partial<State>): void;
  /** A renderer with more state, for a slot that repeats, such as one of many options. */
  with(state: Partial<State>): Render<State, Slot, Theme>;
  /** What the user gave in `slotProps` for a slot. */
  propsOf(slot: Slot): Dictionary;
  /** A slot's classes and styles as a class list, for an element that is rendered elsewhere. */
  classOf(slot: Slot, className?: string): string;
}

/** One method for each slot, in the manner of `createElement`: its own props or a prop getter, then its children. */
export type Render<State, Slot extends string, Theme> = RenderTools<State, Slot, Theme> &
  Record<Slot, (props?: SlotInput, ...children: ReactNode[]) => ReactElement>;

export interface ComponentOptions<State> extends PropsOptions {
  /** A hook that returns props from a surrounding component. They beat the theme's defaults and yield to given props. */
  useContextProps?: (() => Partial<State> | undefined) | undefined;
  /** The `muiName` by which parents recognise the component. */
  muiName?: string | undefined;
}

export type DefineComponent<Theme> = <State, Slot extends string, Component = FC<Partial<State>>>(
  recipe: Recipe<State, Slot>,
  useBody?: (props: State, render: Render<State, Slot, Theme>) => ReactNode,
  options?: ComponentOptions<State>,
) => Component;

export interface ComponentKit<Theme extends object> extends ThemeSource<Theme> {
  /** Lays `slotProps` over a slot's own props. By default they replace, except that classes and styles join. */
  mergeProps?: MergeProps | undefined;
}

const layOver: MergeProps = (own, external) => withDefaults(own, external, true);
const renderRoot = (_props: unknown, render: unknown): ReactNode => (render as { root(): ReactNode }).root();

/** Makes a `defineComponent` that finds a design system's own theme. */
export function createDefineComponent<Theme extends object = SystemTheme>(
  kit: ComponentKit<Theme> = {},
): DefineComponent<Theme> {
  const merge = kit.mergeProps ?? layOver;
  return (recipe, useBody = renderRoot, options = {}) => {
    const { useContextProps, muiName } = options;
    // Made at the first render, so that importing a component costs next to nothing.
    let reader: PropsReader | undefined;
    let slots: Record<string, SlotOfRecipe> | undefined;
    let SlotRender: RenderClass | undefined;

    const Component = withEmotionCache((given: Dictionary, cache, ref) => {
      reader ??= new PropsReader(recipe, options);
      slots ??= slotsOf(recipe);
      SlotRender ??= renderClassFor(slots);

      const tree = treeOf(pickTheme(useContext(ThemeContext), kit));
      const { state, rest } = reader.read(given, useContext(DefaultPropsContext), useContextProps?.());
      if (ref) rest.ref = ref;

      const pass = { slots, merge, tree, writer: new StyleWriter(cache), finished: false };
      const content = useBody(state as never, new SlotRender(new Renderer(pass, state, rest)) as never);
      pass.finished = true;
      return pass.writer.flush(content);
    });
    return Object.assign(Component, { displayName: recipe.name.replace(/^Mui/, '') }, muiName && { muiName }) as never;
  };
}

/**
 * Makes a component from a recipe. Default props, `classes`, `slots`, `slotProps`, `component`, `sx` and `ref`
 * are handled here. The body may call hooks; without one, the component is its root slot.
 */
export const defineComponent: DefineComponent<SystemTheme> = /* @__PURE__ */ createDefineComponent();
