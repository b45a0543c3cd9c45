'use client';
import { createContext, type Context } from 'react';
import type { ToggleButtonProps } from '../ToggleButton/ToggleButton.types';

export type SharedProps = Pick<ToggleButtonProps, 'className' | 'color' | 'disabled' | 'fullWidth' | 'size'>;

/** The props that a group gives to its buttons. */
export const SharedPropsContext: Context<SharedProps | undefined> = createContext<SharedProps | undefined>(undefined);

/** The class for a button's position in its group. */
export const PositionContext: Context<string | undefined> = createContext<string | undefined>(undefined);
