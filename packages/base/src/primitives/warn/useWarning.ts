'use client';
import { useEffect } from 'react';
import { warnOnce } from './warnOnce';

/**
 * Prints a development warning when a component's `problem` appears or changes, and not on each render.
 * Pass `process.env.NODE_ENV !== 'production' && isWrong && 'text'`, so that bundlers drop the text.
 */
export const useWarning: (component: string, problem: string | false | undefined) => void =
  process.env.NODE_ENV === 'production'
    ? () => {}
    : function useWarning(component, problem) {
        useEffect(() => {
          if (problem) warnOnce(component, problem);
        }, [component, problem]);
      };
