'use client';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { typographyRecipe } from './Typography.recipe';
import type { TypographyTypeMap } from './Typography.types';
import { typographyRootProps } from './typographyRootProps';

/** Text in one of the theme's styles. */
export const Typography: OverridableComponent<TypographyTypeMap> = defineComponent(
  typographyRecipe,
  (props, render) => render.root(typographyRootProps(props, render.theme)),
  { systemProps: true },
);
