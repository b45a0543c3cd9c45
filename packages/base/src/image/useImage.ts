'use client';
import { useEffect, useRef, useState, type ImgHTMLAttributes, type Ref } from 'react';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';

/** `idle` means that there is no source. */
export type ImageStatus = 'idle' | 'loading' | 'loaded' | 'error';

/** The attributes that decide what the browser fetches, and when. */
export type UseImageOptions = Pick<
  ImgHTMLAttributes<HTMLImageElement>,
  'crossOrigin' | 'loading' | 'referrerPolicy' | 'sizes' | 'src' | 'srcSet'
>;

export interface ImageElementProps
  extends UseImageOptions, Pick<ImgHTMLAttributes<HTMLImageElement>, 'onError' | 'onLoad'> {
  ref?: Ref<HTMLImageElement>;
}

export interface UseImageResult {
  /** How far the current source has come. A new source starts again. */
  status: ImageStatus;
  /** Props for the `<img>`. */
  getImageProps: PropGetter<ImageElementProps>;
}

type Outcome = 'loaded' | 'error';

/** Loads an image off the page, and returns the function that stops the report. The browser shares the request. */
function load(options: UseImageOptions, report: (outcome: Outcome) => void): () => void {
  const image = new Image();
  image.onload = () => report('loaded');
  image.onerror = () => report('error');
  if (options.crossOrigin !== undefined) image.crossOrigin = options.crossOrigin;
  if (options.referrerPolicy) image.referrerPolicy = options.referrerPolicy;
  if (options.sizes) image.sizes = options.sizes;
  if (options.srcSet) image.srcset = options.srcSet;
  if (options.src) image.src = options.src;
  return () => {
    image.onload = image.onerror = null;
  };
}

/** Tells whether an image has loaded or failed, so that something else can stand in for it. */
export function useImage(options: UseImageOptions): UseImageResult {
  const { crossOrigin, loading, referrerPolicy, sizes, src, srcSet } = options;
  const source = src || srcSet ? `${src} ${srcSet} ${crossOrigin} ${referrerPolicy}` : undefined;
  const [settled, setSettled] = useState<{ source: string | undefined; outcome: Outcome }>();
  if (settled && settled.source !== source) setSettled(undefined);
  const ref = useRef<HTMLImageElement>(null);
  const isLazy = loading === 'lazy';

  // The element's own events are lost if they come before hydration, or if it is only rendered once loaded.
  useEffect(() => {
    if (!source || (isLazy && !ref.current?.complete)) return undefined;
    return load({ crossOrigin, referrerPolicy, sizes, src, srcSet }, (outcome) => setSettled({ source, outcome }));
  }, [source, isLazy, crossOrigin, referrerPolicy, sizes, src, srcSet]);

  function getImageProps(external?: object): ImageElementProps {
    const own: ImageElementProps = { crossOrigin, loading, referrerPolicy, sizes, srcSet, src: src || undefined };
    own.onError = () => setSettled({ source, outcome: 'error' });
    if (isLazy) Object.assign(own, { ref, onLoad: () => setSettled({ source, outcome: 'loaded' }) });
    return mergeInto(own, external);
  }

  return {
    status: source ? (settled?.outcome ?? 'loading') : 'idle',
    getImageProps: getImageProps as UseImageResult['getImageProps'],
  };
}
