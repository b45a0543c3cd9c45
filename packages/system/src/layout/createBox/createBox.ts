'use client';
import { ThemeContext, withEmotionCache } from '@emotion/react';
import { useContext, type ElementType, type ReactNode, type Ref } from 'react';
import { createSlotElement } from '../../style/element';
import { StylePlan } from '../../style/StylePlan';
import { treeOf } from '../../style/StyleTree';
import { StyleWriter } from '../../style/StyleWriter';
import { isSystemProp, joinSx, type SystemProps } from '../../sx/systemProps';
import type { SxProps } from '../../sx/types';
import type { Theme as SystemTheme } from '../../theme/createTheme/createTheme';
import { pickTheme, type ThemeSource } from '../../theme/themeSource';
import type { Dictionary } from '../../utils/objects';
import type { OverridableComponent } from '../../utils/types';

export interface BoxOwnProps<Theme extends object = SystemTheme> extends SystemProps<Theme> {
  /** The content. */
  children?: ReactNode;
  /** A ref to the element. */
  ref?: Ref<unknown> | undefined;
  /** Styles with access to the theme. */
  sx?: SxProps<Theme> | undefined;
}

export interface BoxTypeMap<
  AdditionalProps = unknown,
  Root extends ElementType = 'div',
  Theme extends object = SystemTheme,
> {
  props: AdditionalProps & BoxOwnProps<Theme>;
  defaultComponent: Root;
}

export interface CreateBoxOptions<Theme extends object> extends ThemeSource<Theme> {
  /** The class of every box. The default is `MuiBox-root`. */
  defaultClassName?: string | undefined;
  /** Rewrites that class. */
  generateClassName?: ((className: string) => string) | undefined;
}

/** Makes a Box that finds a design system's own theme. It has no recipe: every prop but the styles passes through. */
export function createBox<Theme extends object = SystemTheme, AdditionalProps = unknown>(
  options: CreateBoxOptions<Theme> = {},
): OverridableComponent<BoxTypeMap<AdditionalProps, 'div', Theme>> {
  const { defaultClassName = 'MuiBox-root', generateClassName } = options;

  const Box = withEmotionCache((props: Dictionary, cache, ref) => {
    const tree = treeOf(pickTheme(useContext(ThemeContext), options));
    const plan = (tree.root(options).value ??= new StylePlan(
      tree,
      [],
      generateClassName?.(defaultClassName) ?? defaultClassName,
    )) as StylePlan;

    const forwarded: Dictionary = {};
    let system: Dictionary | undefined;
    for (const name in props) {
      if (name === 'sx' || name === 'component' || name === 'as' || name === 'theme') continue;
      (isSystemProp(name) ? (system ??= {}) : forwarded)[name] = props[name];
    }
    const element = (props.as ?? props.component ?? 'div') as ElementType;
    const writer = new StyleWriter(cache);
    forwarded.className = writer.className(
      plan,
      undefined,
      joinSx(system, props.sx),
      props.className,
      typeof element !== 'string',
    );
    if (ref) forwarded.ref = ref;
    return writer.flush(createSlotElement(element, forwarded));
  });
  return Object.assign(Box, { displayName: 'Box' }) as never;
}
