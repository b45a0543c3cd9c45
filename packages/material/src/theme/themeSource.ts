import type { ThemeSource } from '@lamella/system';
import { createDefaultTheme } from './defaultTheme';
import type { Theme } from './theme.types';

/** The key under which a provider scopes the theme: `<ThemeProvider theme={{ [THEME_ID]: theme }}>`. */
export const THEME_ID = '$$material';

let defaultTheme: Theme | undefined;

export const getDefaultTheme = (): Theme => (defaultTheme ??= createDefaultTheme());

export const themeSource: ThemeSource<Theme> = { themeId: THEME_ID, defaultTheme: getDefaultTheme };
