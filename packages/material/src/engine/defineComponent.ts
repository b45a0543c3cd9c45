'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { createDefineComponent, type DefineComponent, type Render as SystemRender } from '@lamella/system';
import type { Theme } from '../theme/theme.types';
import { themeSource } from '../theme/themeSource';

export type Render<State, Slot extends string> = SystemRender<State, Slot, Theme>;

/** The system's `defineComponent`, on the Material theme and with the hooks' way of merging props. */
export const defineComponent: DefineComponent<Theme> = createDefineComponent({ ...themeSource, mergeProps });
