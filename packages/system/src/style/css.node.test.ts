import * as emotion from '@emotion/react';
import { expect, it } from 'vitest';
import { css, keyframes } from './css';

it("css and keyframes give what Emotion's do, from templates and from objects", () => {
  function results(kit) {
    const spin = kit.keyframes`to { top: ${1}px }`;
    const fade = kit.keyframes({ to: { opacity: 0 } });
    const styles = [spin, fade, kit.css({ animation: `${fade} 1s` }, { top: 1 }), kit.css`animation: ${spin} 1s;`];
    return JSON.stringify([styles, String(spin)]);
  }
  expect(results({ css, keyframes })).toBe(results(emotion));
});
