import type { CSSObject } from '../style/types';
import { resolveSx } from '../sx/sxToCss';
import type { SxProps } from '../sx/types';

/** An `sx` value as a style for `styled` or a theme override. `theme.unstable_sx` does the same inside a callback. */
export function sxStyle<Theme extends object>(sx: SxProps<Theme>): (props: { theme: Theme }) => CSSObject {
  return ({ theme }) => resolveSx(sx, theme) as CSSObject;
}
