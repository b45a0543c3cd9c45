'use client';
import type { Choice } from '@lamella/base/choice';
import { createContext, type Context, type SyntheticEvent } from 'react';

export interface ActionDefaults {
  choice?: Choice | undefined;
  onChange?: ((event: SyntheticEvent, value: unknown) => void) | undefined;
  showLabel?: boolean | undefined;
}

export const BottomNavigationContext: Context<ActionDefaults | undefined> = createContext<ActionDefaults | undefined>(
  undefined,
);
