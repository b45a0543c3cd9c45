'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { refOf } from '@lamella/base/refs';
import { unwrapLazy } from '@lamella/base/serverElements';
import { warnOnce } from '@lamella/base/warn';
import { cloneElement, Fragment, isValidElement, useEffect, type ReactNode, type RefObject } from 'react';

/** Gives a child props beneath its own, with refs and handlers merged. Anything but one element is left as it is. */
export function withChildProps(given: ReactNode, props: object): ReactNode {
  const child = unwrapLazy(given);
  if (!isValidElement<Record<string, unknown>>(child) || child.type === Fragment) return child;
  const own = Object.keys(props)
    .map((name) => [name, name === 'ref' ? refOf(child) : child.props[name]])
    .filter(([, value]) => value !== undefined);
  return cloneElement(child, mergeProps(props, Object.fromEntries(own)));
}

/** Warns in development if a child that should be mounted has given its ref no DOM element. */
export function useChildRefWarning(component: string, ref: RefObject<unknown>, expected: boolean): void {
  if (process.env.NODE_ENV !== 'production') {
    /* eslint-disable react-hooks/rules-of-hooks -- the mode is fixed for a build */
    useEffect(() => {
      if (!expected || (ref.current as Node | null)?.nodeType) return;
      warnOnce(
        component,
        'got no DOM element from its child. Use one element that passes `ref` on to a DOM element ' +
          '(with `forwardRef` in React 18), or wrap the content in a <div>.',
      );
    }, [component, ref, expected]);
    /* eslint-enable react-hooks/rules-of-hooks */
  }
}
