'use client';
import { Global } from '@emotion/react';
import { useMemo, type ReactElement } from 'react';
import { callCallbacks } from '../../style/interpolation';
import { inLayer, serialize } from '../../style/serialize';
import type { Interpolation } from '../../style/types';
import type { Theme as SystemTheme } from '../../theme/createTheme/createTheme';
import type { ThemeSource } from '../../theme/themeSource';
import { useThemeFrom } from '../../theme/useTheme/useTheme';

export interface GlobalStylesProps<Theme = SystemTheme> extends ThemeSource {
  /** CSS for the whole document: text, an object, a list, or a function of the theme. */
  styles: Interpolation<Theme>;
}

/** Adds CSS to the document for as long as it is mounted. */
export function GlobalStyles<Theme = SystemTheme>(props: GlobalStylesProps<Theme>): ReactElement {
  const theme = useThemeFrom(props);
  const styles = serialize(inLayer(theme, 'global', [callCallbacks(props.styles, theme)]));
  // Emotion inserts the sheet again for each new object, and the browser then restyles the whole page.
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the name is a hash of the CSS
  return useMemo(() => <Global styles={styles} />, [styles.name]);
}
