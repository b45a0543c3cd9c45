// Emotion has these two in @emotion/react, which cannot load in a server component. Their results are interchangeable.
import type * as Emotion from '@emotion/react';
import { serializeStyles, type Interpolation } from '@emotion/serialize';

/** Serialises a template or style objects, for use in another style. */
export const css: typeof Emotion.css = (...styles: unknown[]) => serializeStyles(styles as Interpolation[]);

/** Defines an animation. Put the result where its name goes, and its rule is inserted with that style. */
export const keyframes: typeof Emotion.keyframes = (...frames: unknown[]) => {
  const serialized = serializeStyles(frames as Interpolation[]);
  const name = `animation-${serialized.name}`;
  const styles = `@keyframes ${name}{${serialized.styles}}`;
  // The serialiser finds keyframes inside a string by these marks.
  return { name, styles, anim: 1, toString: () => ['_EMO', name, styles, 'EMO_'].join('_') } as ReturnType<
    typeof Emotion.keyframes
  >;
};
