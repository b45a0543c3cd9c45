'use client';
import { useAutosize } from '@lamella/base/autosize';
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type Ref,
  type RefAttributes,
  type TextareaHTMLAttributes,
} from 'react';

export interface TextareaAutosizeProps extends Omit<TextareaHTMLAttributes<HTMLTextAreaElement>, 'children' | 'rows'> {
  /** The most lines to show, after which the text scrolls. */
  maxRows?: string | number | undefined;
  /** The fewest lines to show. The default is 1. */
  minRows?: string | number | undefined;
  /** A ref to the `textarea`. */
  ref?: Ref<HTMLTextAreaElement> | undefined;
}

/** An unstyled `textarea` that is as tall as its text. */
export const TextareaAutosize = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, TextareaAutosizeProps>(
  function TextareaAutosize(props, ref) {
    const { shadowProps, textareaProps } = useAutosize({ ...props, ref });
    return (
      <>
        <textarea {...textareaProps} />
        <textarea {...shadowProps} />
      </>
    );
  },
) as ForwardRefExoticComponent<TextareaAutosizeProps & RefAttributes<Element>>;
