'use client';
import { unstable_createUseMediaQuery as createUseMediaQuery, type UseMediaQuery } from '@lamella/system';
import type { Theme } from '../../theme/theme.types';
import { themeSource } from '../../theme/themeSource';

/** Whether a media query matches. The component renders again when that changes. */
export const useMediaQuery: UseMediaQuery<Theme> = createUseMediaQuery(themeSource);
