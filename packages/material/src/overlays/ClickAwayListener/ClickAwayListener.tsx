'use client';
import { useClickAway, type UseClickAwayOptions } from '@lamella/base/dismiss';
import { useRef, type JSX, type ReactElement } from 'react';
import { useChildRefWarning, withChildProps } from '../onlyChild';

export interface ClickAwayListenerProps extends Omit<UseClickAwayOptions, 'enabled'> {
  /** One element, which must pass `ref` on to the DOM. */
  children: ReactElement;
}

/** Reports clicks and taps outside its child. */
export function ClickAwayListener(props: ClickAwayListenerProps): JSX.Element {
  const ref = useRef<Element>(null);
  const { getRootProps } = useClickAway(props);
  useChildRefWarning('ClickAwayListener', ref, true);
  return <>{withChildProps(props.children, getRootProps({ ref }))}</>;
}
