import type { CSSObject } from '@lamella/system';
import type { CSSProperties } from 'react';

/** The ring around a control that has the keyboard's focus. */
export type FocusVisible = CSSProperties;

export type FocusVisibleOptions = FocusVisible & {
  /** What differs where the ring is drawn inside a control's edge. */
  insetOverrides?: CSSProperties | undefined;
};

export interface FocusVisibleMembers {
  /** The ring around a control that has the keyboard's focus, if the theme has one. */
  focusVisible?: FocusVisible | false | undefined;
  /** What the ring was completed with, so that a theme made from this one can do so again. */
  unstable_focusRing?: { color: string; inset: CSSProperties; insetOverrides?: CSSProperties | undefined } | undefined;
  /** The ring's styles, outside or inside an element's edge. They are empty if the theme has no ring. */
  applyFocusVisible: (position: 'inset' | 'outset') => CSSObject;
}

export function applyFocusVisible(this: FocusVisibleMembers, position: 'inset' | 'outset'): CSSObject {
  return {
    ...(this.focusVisible && { ...this.focusVisible, ...(position === 'inset' && this.unstable_focusRing?.inset) }),
  };
}
