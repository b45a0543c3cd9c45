'use client';
import type { UseFocusScopeResult } from '@lamella/base/focusScope';
import type { JSX, ReactNode } from 'react';
import { useChildRefWarning } from '../onlyChild';

interface GuardsProps extends Pick<UseFocusScopeResult, 'getGuardProps' | 'scopeRef'> {
  /** The public component, for warnings. */
  owner: string;
  open: boolean;
  children: ReactNode;
}

/** The content of a focus scope, between the two elements that catch Tab. */
export function Guards({ children, getGuardProps, open, owner, scopeRef }: GuardsProps): JSX.Element {
  useChildRefWarning(owner, scopeRef, open);
  return (
    <>
      <div {...getGuardProps('start')} data-testid="sentinelStart" />
      {children}
      <div {...getGuardProps('end')} data-testid="sentinelEnd" />
    </>
  );
}
