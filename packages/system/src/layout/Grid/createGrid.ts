import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { generateUtilityClass } from '../../recipe/classNames';
import type { Render } from '../../recipe/defineComponent';
import { breakpointsOf } from '../../sx/responsive';
import type { OverridableComponent } from '../../utils/types';
import { createLayout, type LayoutOptions } from '../createLayout';
import { gridRecipe } from './Grid.recipe';
import type { GridBaseProps, GridOwnerState, GridProps, GridTypeMap } from './Grid.types';
import { useWithoutLegacyProps } from './legacyProps';
import { directionClassKeys, sizeClassKeys, spacingClassKeys } from './responsiveClasses';

interface GridOptions extends LayoutOptions<GridProps> {
  /** A hook that returns the theme whose breakpoints name the classes. */
  useTheme?: (() => object) | undefined;
}

interface Lazy {
  _payload?: { then?: unknown };
  _init: (payload: unknown) => unknown;
}

/** From a server component, an element or its type can arrive wrapped in a lazy value. */
function unwrapLazy<Value>(value: Value): Value {
  const payload = (value as Lazy | null | undefined)?._payload;
  return payload?.then ? unwrapLazy((value as Lazy)._init(payload) as Value) : value;
}

function isContainer(node: ReactNode): node is ReactElement<GridBaseProps> {
  if (!isValidElement<GridBaseProps>(node) || !node.props.container) return false;
  return (unwrapLazy(node.type) as { muiName?: string }).muiName === 'Grid';
}

const holdsContainer = (node: ReactNode): boolean =>
  Array.isArray(node) ? node.some(holdsContainer) : isContainer(unwrapLazy(node));

/**
 * Only a container written directly inside another inherits from it: one that a component renders starts afresh, so
 * that it looks the same wherever it is put. Neither a context nor a selector can tell the two apart.
 */
function atLevel(given: ReactNode, level: number): ReactNode {
  const node = unwrapLazy(given);
  if (Array.isArray(node)) return holdsContainer(node) ? node.map((item) => atLevel(item, level)) : node;
  return isContainer(node) ? cloneElement(node, { unstable_level: node.props.unstable_level ?? level }) : node;
}

/** Makes a Grid that finds a design system's own theme. */
export function createGrid({ useTheme, ...options }: GridOptions = {}): OverridableComponent<GridTypeMap> {
  const { componentName = gridRecipe.name } = options;
  const useOwnTheme = useTheme ?? (() => undefined);

  function useBody(props: GridOwnerState, render: Render<GridOwnerState, 'root', object>): ReactNode {
    const { children, container } = props;
    const { keys } = breakpointsOf(useOwnTheme() ?? render.theme);
    useWithoutLegacyProps(render.rest, keys);

    const className = directionClassKeys(props.direction, keys)
      .concat(sizeClassKeys(props.size, keys), container ? spacingClassKeys(props.spacing, keys[0]) : [])
      .map((key) => generateUtilityClass(componentName, key))
      .join(' ');
    if (!container || !holdsContainer(children)) return render.root({ className });
    return render.root({ className }, ...[atLevel(children, props.unstable_level + 1)].flat());
  }

  const Grid: OverridableComponent<GridTypeMap> = createLayout(
    { recipe: gridRecipe, useBody, systemProps: true },
    options,
  );
  return Object.assign(Grid, { muiName: 'Grid' });
}
