'use client';
import { useAnchorDirection, type Anchor } from '@lamella/base/positioning';
import { useRtl } from '@lamella/system/RtlProvider';

/** The `dir` for a popup in a portal: that around its anchor, or else the theme's. With neither, the page decides. */
export function usePopupDirection(anchor: Anchor, open: boolean): 'ltr' | 'rtl' | undefined {
  const rtl = useRtl();
  return useAnchorDirection(anchor, open) ?? (rtl ? 'rtl' : undefined);
}
