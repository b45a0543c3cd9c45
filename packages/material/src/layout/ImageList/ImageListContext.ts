'use client';
import { createContext } from 'react';

/** What an item needs to know of its list. */
export interface ImageListLayout {
  gap: number;
  rowHeight: number | 'auto';
  variant?: string | undefined;
}

export const ImageListContext = createContext<ImageListLayout | undefined>(undefined);
