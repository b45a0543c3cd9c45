'use client';
import { createContext, type Context } from 'react';

/** Whether the Accordion around a summary has gutters. */
export const GuttersContext: Context<boolean> = createContext(true);
