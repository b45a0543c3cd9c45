import type { ReactElement } from 'react';

/** A zero-width space, which gives its parent the height and baseline of a line of text. Translators leave it alone. */
export const blankLine: ReactElement = (
  <span className="notranslate" aria-hidden>
    {'\u200b'}
  </span>
);
