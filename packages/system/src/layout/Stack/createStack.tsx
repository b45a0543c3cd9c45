import { Children, Fragment, type ReactNode } from 'react';
import type { OverridableComponent } from '../../utils/types';
import { createLayout, type LayoutOptions } from '../createLayout';
import { stackRecipe } from './Stack.recipe';
import type { StackProps, StackTypeMap } from './Stack.types';

function withDividers(children: ReactNode, divider: ReactNode): ReactNode[] {
  return Children.toArray(children)
    .filter((child) => child !== '')
    .flatMap((child, index) =>
      index === 0 ? [child] : [<Fragment key={`divider-${index}`}>{divider}</Fragment>, child],
    );
}

/** Makes a Stack that finds a design system's own theme. */
export function createStack(options: LayoutOptions<StackProps> = {}): OverridableComponent<StackTypeMap> {
  return createLayout(
    {
      recipe: stackRecipe,
      useBody: ({ children, divider }, render) =>
        divider ? render.root(null, withDividers(children, divider)) : render.root(),
      systemProps: true,
    },
    options,
  );
}
