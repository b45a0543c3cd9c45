'use client';
import { useContext, type ReactElement, type ReactNode } from 'react';
import { sharedContext } from '../sharedContext';

const RtlContext = /* @__PURE__ */ sharedContext('rtl', false);

export interface RtlProviderProps {
  /** Whether the subtree reads from right to left. */
  value?: boolean | undefined;
  /** The components that follow this direction. */
  children?: ReactNode;
}

export function RtlProvider({ value = true, children }: RtlProviderProps): ReactElement {
  return <RtlContext.Provider value={value}>{children}</RtlContext.Provider>;
}

/** Whether the nearest theme or RtlProvider reads from right to left. */
export function useRtl(): boolean {
  return useContext(RtlContext);
}
