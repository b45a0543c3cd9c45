'use client';
import { unstable_createWithWidth as createWithWidth, type WithWidthFactory } from '@lamella/system';
import { themeSource } from '../../theme/themeSource';

/** Gives a component the current breakpoint as `width`. New code is better served by `useMediaQuery`. */
export const withWidth: WithWidthFactory = createWithWidth(themeSource);
