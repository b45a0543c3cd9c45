'use client';
import { createContext, type Context } from 'react';

/** The id by which a Dialog finds its title. */
export const DialogTitleIdContext: Context<string | undefined> = createContext<string | undefined>(undefined);
