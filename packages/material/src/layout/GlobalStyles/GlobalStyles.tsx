'use client';
import { GlobalStyles as SystemGlobalStyles, type Interpolation } from '@lamella/system';
import type { ReactElement } from 'react';
import type { Theme } from '../../theme/theme.types';
import { themeSource } from '../../theme/themeSource';

export interface GlobalStylesProps {
  /** CSS for the whole document: text, an object, a list, or a function of the theme. */
  styles: Interpolation<Theme>;
}

/** Adds CSS to the document for as long as it is mounted. */
export function GlobalStyles({ styles }: GlobalStylesProps): ReactElement {
  return <SystemGlobalStyles<Theme> {...themeSource} styles={styles} />;
}
