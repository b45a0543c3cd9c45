'use client';
import { useRef, type ComponentPropsWithRef, type CSSProperties } from 'react';
import { watchValue } from '../input/watchValue';
import { useLatest, useLayoutEffectOnClient } from '../primitives/effects';
import { joinCleanups } from '../primitives/listen';
import { mergeInto } from '../primitives/mergeProps/mergeProps';
import { fitToText, type AutosizeField } from './fitToText';
import { useFitOnCommit } from './useFitOnCommit';
import { watchWidth } from './watchWidth';

type TextareaProps = ComponentPropsWithRef<'textarea'>;

export interface UseAutosizeOptions extends TextareaProps {
  /** The most lines to show, after which the text scrolls. */
  maxRows?: number | string | undefined;
  /** The fewest lines to show. The default is 1. */
  minRows?: number | string | undefined;
}

export interface UseAutosizeResult {
  /** Props for a second, hidden `textarea` directly after the first, in which text is measured. */
  shadowProps: TextareaProps;
  /** The given props, with those that make the `textarea` grow. */
  textareaProps: TextareaProps;
}

const HIDDEN: CSSProperties = {
  visibility: 'hidden',
  position: 'absolute',
  top: 0,
  insetInlineStart: 0,
  height: 0,
  minHeight: 0,
  paddingTop: 0,
  paddingBottom: 0,
  overflow: 'hidden',
};

/** Keeps a `textarea` as tall as its text. Pass it the element's props: it measures again when they affect the height. */
export function useAutosize({ minRows = 1, maxRows, ...props }: UseAutosizeOptions = {}): UseAutosizeResult {
  const { className, placeholder, style, value } = props;
  const ref = useRef<HTMLTextAreaElement>(null);
  const shadowRef = useRef<HTMLTextAreaElement>(null);
  const field = useLatest((): AutosizeField => ({
    textarea: ref.current!,
    shadow: shadowRef.current!,
    minRows: Number(minRows) || 1,
    maxRows: Number(maxRows) || Infinity,
  }));
  const isUncontrolled = value === undefined || value === null;

  useLayoutEffectOnClient(() => {
    if (!ref.current || !shadowRef.current) return undefined;
    const elements = { textarea: ref.current, shadow: shadowRef.current };
    const getField = (): AutosizeField => ({ ...field.current(), ...elements });
    const stopValue = isUncontrolled && watchValue(ref.current, (text) => fitToText([{ ...getField(), text }]));
    return joinCleanups(watchWidth(getField), stopValue);
  }, [field, isUncontrolled]);

  const styleKey = style && JSON.stringify(style);
  const shadowId = useFitOnCommit(() => field.current(), [className, maxRows, minRows, placeholder, styleKey, value]);

  function onChange(): void {
    if (isUncontrolled && ref.current) fitToText([field.current()]);
  }

  return {
    shadowProps: {
      'aria-hidden': true,
      className,
      id: shadowId,
      readOnly: true,
      ref: shadowRef,
      style: { ...style, ...HIDDEN },
      tabIndex: -1,
    },
    textareaProps: mergeInto({ ref, onChange }, { ...props, rows: props.rows ?? (Number(minRows) || 1) }),
  };
}
