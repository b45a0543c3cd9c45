import type { OverridableComponent } from '../../utils/types';
import { createLayout, type LayoutOptions } from '../createLayout';
import { containerRecipe } from './Container.recipe';
import type { ContainerProps, ContainerTypeMap } from './Container.types';

/** Makes a Container that finds a design system's own theme. */
export function createContainer<Theme extends object = object>(
  options: LayoutOptions<ContainerProps> & { defaultTheme?: Theme | (() => Theme) | undefined } = {},
): OverridableComponent<ContainerTypeMap> {
  return createLayout({ recipe: containerRecipe }, options);
}
