import type { Breakpoints } from '@lamella/system';
import type { CSSProperties as InlineStyle } from 'react';

/** CSS properties, and nested selectors or at-rules under any other key. */
export interface CSSProperties extends InlineStyle {
  [selector: string]: unknown;
}

export interface Mixins {
  /** The height of a toolbar, for content that must clear a fixed app bar. */
  toolbar: CSSProperties;
}

export interface MixinsOptions extends Partial<Mixins> {}

export function createMixins({ up }: Breakpoints, mixins?: MixinsOptions): Mixins {
  return {
    toolbar: {
      minHeight: 56,
      [up('xs')]: { '@media (orientation: landscape)': { minHeight: 48 } },
      [up('sm')]: { minHeight: 64 },
    },
    ...mixins,
  };
}
