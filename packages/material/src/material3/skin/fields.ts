import type { CSSObject } from '@lamella/system';
import { SIGN } from '../../engine/direction';
import { selectorOf } from '../../engine/recipe';
import type { filledInputRecipe } from '../../forms/FilledInput/FilledInput.recipe';
import type { formHelperTextRecipe } from '../../forms/FormHelperText/FormHelperText.recipe';
import type { inputRecipe } from '../../forms/Input/Input.recipe';
import type { inputBaseRecipe } from '../../forms/InputBase/InputBase.recipe';
import type { inputLabelRecipe } from '../../forms/InputLabel/InputLabel.recipe';
import type { outlinedInputRecipe } from '../../forms/OutlinedInput/OutlinedInput.recipe';
import type { selectRecipe } from '../../forms/Select/Select.recipe';
import { layered, mix, type Kit } from './kit';
import type { SkinOf, StateOf } from './skin.types';

type State = StateOf<typeof inputBaseRecipe>;

const GUTTER = 16;

/** The text's padding is on the input; with several lines, or on a side with an adornment, it is on the root. */
function rootPadding(state: State, top: number, bottom: number): CSSObject {
  if (state.multiline) return { padding: `${top}px ${GUTTER}px ${bottom}px` };
  return {
    paddingInlineStart: state.startAdornment ? GUTTER : undefined,
    paddingInlineEnd: state.endAdornment ? GUTTER : undefined,
  };
}

const inputPadding = (state: State, top: number, bottom: number): CSSObject | false =>
  !state.multiline && {
    paddingTop: top,
    paddingBottom: bottom,
    paddingInlineStart: state.startAdornment ? 0 : GUTTER,
    paddingInlineEnd: state.endAdornment ? 0 : GUTTER,
  };

const evenPadding = ({ size }: State): [number, number] => (size === 'small' ? [8, 8] : [16, 16]);

function filledPadding(state: State & { hiddenLabel?: boolean | undefined }): [number, number] {
  if (state.hiddenLabel) return evenPadding(state);
  return state.size === 'small' ? [20, 4] : [24, 8];
}

/** A bare InputBase may stand on any background, so only the three variants take these. */
const inputColors = (kit: Kit, { color = 'primary', error }: State): CSSObject => ({
  caretColor: kit.accent(error ? 'error' : color)?.main,
  '&::placeholder': { color: kit.color.onSurfaceVariant, opacity: 1 },
});

/** The colour of the line or outline of a field with an error. */
const errorLine = ({ accent, color }: Kit): CSSObject => ({
  '--m3-error-line': accent('error')!.main,
  '@media (hover: hover)': { '&:hover:not(.Mui-focused)': { '--m3-error-line': color.onErrorContainer } },
});

function activeIndicator(kit: Kit): CSSObject {
  const { color, disabled } = kit;
  return {
    ...errorLine(kit),
    '&::before': { borderBottomColor: color.onSurfaceVariant },
    '&:hover:not(.Mui-disabled, .Mui-error):before': {
      '@media (hover: none)': { borderBottomColor: color.onSurfaceVariant },
    },
    '&.Mui-error::before': { borderBottomColor: 'var(--m3-error-line)' },
    '&.Mui-disabled:before': { borderBottomStyle: 'solid', borderBottomColor: disabled.content },
  };
}

export const MuiInputBase: SkinOf<typeof inputBaseRecipe> = {
  root: (_kit, { multiline, size }) => [
    { lineHeight: '1.5em' },
    multiline && { padding: size === 'small' ? '0 0 5px' : '4px 0' },
  ],
  input: (_kit, { multiline, size }) =>
    !multiline && { height: '1.5em', padding: size === 'small' ? '0 0 5px' : '4px 0' },
};

export const MuiInput: SkinOf<typeof inputRecipe> = {
  root: (kit, { disableUnderline }) => !disableUnderline && activeIndicator(kit),
  input: inputColors,
};

export const MuiFilledInput: SkinOf<typeof filledInputRecipe> = {
  root(kit, state) {
    const { onSurface, surfaceContainerHighest: backgroundColor } = kit.color;
    return [
      {
        backgroundColor,
        // A chip's own container is of the same tone as the field's.
        '--m3-chip-fill': kit.color.surface,
        borderTopLeftRadius: kit.shape.cornerExtraSmall,
        borderTopRightRadius: kit.shape.cornerExtraSmall,
        '&:hover': {
          backgroundColor: layered('hover', onSurface, backgroundColor),
          '@media (hover: none)': { backgroundColor },
        },
        '&.Mui-focused': { backgroundColor },
        '&.Mui-disabled': { backgroundColor: mix(onSurface, 0.04) },
      },
      rootPadding(state, ...filledPadding(state)),
      !state.disableUnderline && activeIndicator(kit),
    ];
  },
  input: (kit, state) => [inputColors(kit, state), inputPadding(state, ...filledPadding(state))],
};

export const MuiOutlinedInput: SkinOf<typeof outlinedInputRecipe> = {
  root(kit, state) {
    const outline = selectorOf('MuiOutlinedInput', 'notchedOutline');
    // These are equally specific, so all of them are stated again in their order.
    return {
      ...rootPadding(state, ...evenPadding(state)),
      borderRadius: kit.shape.cornerExtraSmall,
      '@media (hover: none)': { [`&:hover ${outline}`]: { borderColor: kit.color.outline } },
      ...errorLine(kit),
      [`&.Mui-focused ${outline}`]: { borderColor: kit.accent(state.color ?? 'primary')?.main },
      [`&.Mui-error ${outline}`]: { borderColor: 'var(--m3-error-line)' },
      [`&.Mui-disabled ${outline}`]: { borderColor: kit.disabled.container },
    };
  },
  input: (kit, state) => [inputColors(kit, state), inputPadding(state, ...evenPadding(state))],
  // With the border and the legend's own padding, the notch's text starts at the gutter.
  notchedOutline: (kit) => ({ padding: '0 11px', borderColor: kit.color.outline }),
  legend({ theme }, { withLabel }) {
    if (!withLabel) return undefined;
    const { letterSpacing } = theme.typography.body1;
    return {
      letterSpacing: typeof letterSpacing === 'string' ? `calc(${letterSpacing} * 0.75)` : undefined,
      '& > span': { paddingLeft: 4, paddingRight: 4 },
    };
  },
};

/** An empty select is as tall as a line of text. */
export const MuiSelect: SkinOf<typeof selectRecipe> = { select: () => ({ minHeight: '1.5em' }) };

/** A label's distance from the top, resting and shrunk, at the medium size and the small one. */
const LABEL_TOPS: Record<string, Record<'resting' | 'shrunk', [number, number]> | undefined> = {
  filled: { resting: [16, 12], shrunk: [7, 3] },
  outlined: { resting: [16, 8], shrunk: [-9, -9] },
};

export const MuiInputLabel: SkinOf<typeof inputLabelRecipe> = {
  root(_kit, { shrink, size, variant = 'standard' }) {
    const top = LABEL_TOPS[variant]?.[shrink ? 'shrunk' : 'resting'][size === 'small' ? 1 : 0];
    const start = `calc(${SIGN} * ${GUTTER}px)`;
    return [
      { lineHeight: '1.5em' },
      top !== undefined && !shrink && { maxWidth: `var(--InputLabel-maxWidth, calc(100% - ${2 * GUTTER}px))` },
      top !== undefined && { transform: `translate(${start}, ${top}px) scale(${shrink ? 0.75 : 1})` },
    ];
  },
};

export const MuiFormHelperText: SkinOf<typeof formHelperTextRecipe> = {
  root: (_kit, { contained }) => [{ marginTop: 4 }, contained && { marginLeft: GUTTER, marginRight: GUTTER }],
};
