'use client';
import { useDefaultProps } from '@lamella/system/DefaultPropsProvider';
import type { CSSInterpolation } from '@lamella/system';
import type { ReactElement, ReactNode } from 'react';
import type { StyledComponentProps } from '../../engine/props.types';
import { tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import { GlobalStyles } from '../GlobalStyles/GlobalStyles';
import { colorSchemeStyles, descendantStyles, DOCUMENT_STYLE, pageStyle } from './baselineStyles';

export interface CssBaselineProps extends StyledComponentProps<never> {
  /** Content to render after the styles. */
  children?: ReactNode;
  /** Sets `color-scheme` from the palette's mode, so that scrollbars and native controls follow it. */
  enableColorScheme?: boolean | undefined;
}

function baseline(theme: Theme, enableColorScheme: boolean | undefined): CSSInterpolation {
  // An element in full screen shows its backdrop, which would otherwise be black.
  const backdrop = { backgroundColor: tokensOf(theme).palette.background.default };
  return [
    { html: DOCUMENT_STYLE, ...descendantStyles(theme) },
    { body: { margin: 0, ...pageStyle(theme), '&::backdrop': backdrop } },
    enableColorScheme && colorSchemeStyles(theme, theme.vars ? ':root' : 'html', (marker) => marker),
    theme.components?.MuiCssBaseline?.styleOverrides as CSSInterpolation,
  ];
}

/** Resets the page's margin and box sizing, and gives it the theme's background and text style. */
export function CssBaseline(props: CssBaselineProps): ReactElement {
  const { children, enableColorScheme } = useDefaultProps({ props, name: 'MuiCssBaseline' });
  return (
    <>
      <GlobalStyles styles={(theme) => baseline(theme, enableColorScheme)} />
      {children}
    </>
  );
}
