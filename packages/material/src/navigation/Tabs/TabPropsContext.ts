'use client';
import { createContext, type Context, type ReactNode } from 'react';

export interface SharedTabProps {
  fullWidth?: boolean | undefined;
  /** The indicator, which the selected tab holds until the tabs can be measured. */
  indicator?: ReactNode;
  textColor?: 'secondary' | 'primary' | 'inherit' | undefined;
}

export const TabPropsContext: Context<SharedTabProps | undefined> = createContext<SharedTabProps | undefined>(
  undefined,
);
