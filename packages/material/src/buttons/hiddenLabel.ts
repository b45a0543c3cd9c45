import type { CSSObject } from '@lamella/system';
import { FORCED } from '../engine/forcedColors';

/** Hides a loading button's label under its indicator. Forced colours would paint a transparent label. */
export const HIDDEN_LABEL: CSSObject = {
  color: 'transparent',
  [FORCED]: { forcedColorAdjust: 'none', color: 'transparent !important', background: 'none', borderColor: 'GrayText' },
};
