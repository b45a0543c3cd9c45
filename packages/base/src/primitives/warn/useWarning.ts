'use client';
import { useEffect } from 'react';
import { warnOnce } from './warnOnce';

/**
 * Prints a development warning when a component's `problem` appears or changes, and not on each render.
 * Pass `process.env.NODE_ENV !== 'production' && isWrong && 'text'`, so that bundlers drop the text.
 */
export function useWarning(component: string, problem: string | false | undefined): void {
  if (process.env.NODE_ENV !== 'production') {
    /* eslint-disable react-hooks/rules-of-hooks -- the mode is fixed for a build */
    useEffect(() => {
      if (problem) warnOnce(component, problem);
    }, [component, problem]);
    /* eslint-enable react-hooks/rules-of-hooks */
  }
}
