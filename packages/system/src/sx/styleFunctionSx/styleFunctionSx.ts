import type { CSSObject } from '../../style/types';
import { resolveSx } from '../sxToCss';

export interface StyleFunctionSx {
  (props: object): CSSObject;
  /** The props that the function reads. */
  filterProps?: string[] | undefined;
}

/** Makes a style function that reads the `sx` and `theme` props, for use with any `styled`. */
export function createStyleFunctionSx(): StyleFunctionSx {
  const styleFunction = (props: object): CSSObject => {
    const { sx, theme } = (props ?? {}) as { sx?: unknown; theme?: object };
    return (sx ? resolveSx(sx, theme ?? {}) : null) as CSSObject;
  };
  return Object.assign(styleFunction, { filterProps: ['sx'] });
}

export const styleFunctionSx: StyleFunctionSx = createStyleFunctionSx();
