import { createTheme } from '../createTheme';

/** `createTheme`, with `unstable_strictMode` set. Every theme works in StrictMode without it. */
export const createMuiStrictModeTheme: typeof createTheme = (options, ...others) =>
  createTheme({ unstable_strictMode: true, ...options } as typeof options, ...others);
