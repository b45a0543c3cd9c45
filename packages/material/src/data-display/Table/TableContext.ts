'use client';
import { createContext } from 'react';
import type { TableOwnProps } from './Table';

export type TableSection = 'head' | 'body' | 'footer';

/** What a table's cells take from it. */
export const TableContext = createContext<Pick<TableOwnProps, 'padding' | 'size' | 'stickyHeader'>>({});

/** The part of the table that rows and cells are in. */
export const TableSectionContext = createContext<TableSection | undefined>(undefined);
