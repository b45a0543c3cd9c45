import { unstable_extendSxProp as extendSxProp, type Interpolation } from '@lamella/system';
import type { ReactElement } from 'react';
import { GlobalStyles } from '../../layout/GlobalStyles/GlobalStyles';
import type { Theme } from '../theme.types';

/** A component that adds global styles. A function gets the component's props and the theme. */
export function globalCss(styles: Interpolation<{ theme: Theme }>): (props: object) => ReactElement {
  return function GlobalCss(props) {
    const resolved = typeof styles === 'function' ? (theme: Theme) => styles({ theme, ...props }) : styles;
    return <GlobalStyles styles={resolved as Interpolation<Theme>} />;
  };
}

export const internal_createExtendSxProp = (): typeof extendSxProp => extendSxProp;
