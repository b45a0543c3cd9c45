'use client';
import { createStyled } from '../createStyled/createStyled';
import type { CreateMUIStyled } from '../createStyled/types';

/** Gives an element or component styles that can read its props and the theme. */
export const styled: CreateMUIStyled = createStyled();
