'use client';
import type { OverridableComponent } from '../../utils/types';
import type { GridTypeMap } from './Grid.types';
import { createGrid } from './createGrid';

/** A container of columns, an item that spans some of them, or both. */
export const Grid: OverridableComponent<GridTypeMap> = createGrid();
