'use client';
import type { CheckableOptions, CheckableResult } from '../checkbox/checkable.types';
import { useCheckable, type CheckableKind } from '../checkbox/useCheckable';

const SWITCH: CheckableKind = { name: 'Switch', type: 'checkbox', role: 'switch' };

/** A setting that is on or off: a native checkbox that is announced as a switch. */
export function useSwitch(options: CheckableOptions = {}): CheckableResult {
  return useCheckable(options, SWITCH);
}
