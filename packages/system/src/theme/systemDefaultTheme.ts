import type { Theme } from './createTheme/createTheme';
import { getSystemTheme } from './themeSource';

/** The theme without a provider. It has a file of its own, so that only its importers pay for it at load. */
export const systemDefaultTheme: Theme = getSystemTheme();
