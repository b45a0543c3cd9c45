import type { CSSObject } from '@lamella/system';
import { FORCED } from '../../engine/forcedColors';
import { byMode, ink, paletteColor, tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { InputBaseOwnerState } from './InputBase.types';

/** A resting line under the field, and a coloured one that spreads over it on focus. */
export const underline =
  (hoverWidth: number) =>
  (theme: Theme, { color = 'primary' }: InputBaseOwnerState): CSSObject => {
    const { palette } = tokensOf(theme);
    const { create, duration, easing } = theme.transitions;
    const resting = `1px solid ${ink(theme, theme.vars?.opacity.inputUnderline ?? byMode(theme, 0.42, 0.7))}`;
    const accent = paletteColor(theme, color)?.main;
    const line = { content: '""', position: 'absolute', left: 0, right: 0, bottom: 0, pointerEvents: 'none' } as const;
    return {
      '&::before': {
        ...line,
        borderBottom: resting,
        transition: create('border-bottom-color', { duration: duration.shorter }),
      },
      '&::after': {
        ...line,
        borderBottom: accent && `2px solid ${accent}`,
        transform: 'scaleX(0)',
        [FORCED]: { borderBottom: '3px solid Highlight !important' },
        transition: create('transform', { duration: duration.shorter, easing: easing.easeOut }),
      },
      // Safari draws the line in the wrong place without the translation.
      '&.Mui-focused:after': { transform: 'scaleX(1) translateX(0)' },
      '&.Mui-error::before, &.Mui-error::after': {
        borderBottomColor: palette.error.main,
        [FORCED]: { borderBottom: '2px dashed' },
      },
      '&:hover:not(.Mui-disabled, .Mui-error):before': {
        borderBottom: `${hoverWidth}px solid ${palette.text.primary}`,
        '@media (hover: none)': { borderBottom: resting },
      },
      '&.Mui-disabled:before': { borderBottomStyle: 'dotted' },
    };
  };

const DARK_AUTOFILL: CSSObject = {
  WebkitBoxShadow: '0 0 0 100px #266798 inset',
  WebkitTextFillColor: '#fff',
  caretColor: '#fff',
};

/** Fits the browser's autofill background to the field's corners, and darkens it in a dark scheme. */
export const autofillStyle = (theme: Theme, corners: CSSObject): CSSObject[] => [
  { '&:-webkit-autofill': corners },
  theme.applyStyles('dark', { '&:-webkit-autofill': DARK_AUTOFILL }),
];

/** A boxed field's inline padding is on its input, except on a side with an adornment, where the root has it. */
export const adornedPadding = (padding: number): Record<'startAdornment' | 'endAdornment', { true: CSSObject }> => ({
  startAdornment: { true: { paddingInlineStart: padding } },
  endAdornment: { true: { paddingInlineEnd: padding } },
});
