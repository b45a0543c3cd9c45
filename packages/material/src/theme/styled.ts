'use client';
import { createStyled, shouldForwardProp, type CreateMUIStyled } from '@lamella/system';
import type { Theme } from './theme.types';
import { themeSource } from './themeSource';

/** Gives an element or component styles that can read its props and the theme. */
export const styled: CreateMUIStyled<Theme> = createStyled({
  ...themeSource,
  rootShouldForwardProp: (name) => name !== 'classes' && shouldForwardProp(name),
});
