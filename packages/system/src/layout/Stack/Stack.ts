'use client';
import type { OverridableComponent } from '../../utils/types';
import type { StackTypeMap } from './Stack.types';
import { createStack } from './createStack';

/** Lays its children out in a column or a row, with space or dividers between them. */
export const Stack: OverridableComponent<StackTypeMap> = createStack();
