import type { CSSObject } from '@lamella/system';
import { focusRing } from '../../engine/focusRing';
import { FORCED, FORCED_SELECTED } from '../../engine/forcedColors';
import { tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';

const INPUT = '.MuiAutocomplete-input';
const SMALL = '.MuiInputBase-sizeSmall';
const OUTLINED = '.MuiOutlinedInput-root';
const FILLED = '.MuiFilledInput-root';
const UNLABELLED = '.MuiInputBase-hiddenLabel';

/** Keeps a field's text clear of one button or two. */
const roomForButtons = (field: string, inset: number): CSSObject => ({
  [`&.MuiAutocomplete-hasPopupIcon ${field}, &.MuiAutocomplete-hasClearIcon ${field}`]: {
    paddingInlineEnd: 30 + inset,
  },
  [`&.MuiAutocomplete-hasPopupIcon.MuiAutocomplete-hasClearIcon ${field}`]: { paddingInlineEnd: 56 + inset },
  ...(inset > 0 && { [`& ${field} .MuiAutocomplete-endAdornment`]: { insetInlineEnd: inset } }),
});

const padding = (top: number, bottom: number, start: number): CSSObject => ({
  paddingTop: top,
  paddingBottom: bottom,
  paddingInlineStart: start,
  paddingInlineEnd: 4,
});

/** The field is the user's own element, so the root styles it by selectors. */
export const fieldStyles = (): CSSObject[] => [
  {
    '&.Mui-focused .MuiAutocomplete-clearIndicator': { visibility: 'visible' },
    '@media (pointer: fine)': { '&:hover .MuiAutocomplete-clearIndicator': { visibility: 'visible' } },
    '& .MuiAutocomplete-tag': { margin: 3, maxWidth: 'calc(100% - 6px)' },
    [`& ${INPUT}`]: { flexGrow: 1, textOverflow: 'ellipsis' },
    [`& .MuiAutocomplete-inputRoot ${INPUT}`]: { width: 0, minWidth: 30 },
    ...roomForButtons('.MuiAutocomplete-inputRoot', 0),
  },
  {
    '& .MuiInput-root': { paddingBottom: 1, '& .MuiInput-input': padding(4, 4, 0) },
    [`& .MuiInput-root${SMALL} .MuiInput-input`]: padding(2, 3, 0),
  },
  {
    [`& ${OUTLINED}`]: { padding: 9, [`& ${INPUT}`]: padding(7.5, 7.5, 5) },
    ...roomForButtons(OUTLINED, 9),
    [`& ${OUTLINED}${SMALL}`]: {
      paddingTop: 6,
      paddingBottom: 6,
      paddingInlineStart: 6,
      [`& ${INPUT}`]: padding(2.5, 2.5, 8),
    },
  },
  {
    [`& ${FILLED}`]: { paddingTop: 19, paddingInlineStart: 8, '& .MuiFilledInput-input': padding(7, 7, 4) },
    ...roomForButtons(FILLED, 9),
    [`& ${FILLED}${SMALL}`]: { paddingBottom: 1, '& .MuiFilledInput-input': padding(2.5, 2.5, 4) },
    [`& ${UNLABELLED}`]: { paddingTop: 8 },
    [`& ${FILLED}${UNLABELLED}`]: {
      paddingTop: 0,
      paddingBottom: 0,
      [`& ${INPUT}`]: { paddingTop: 16, paddingBottom: 17 },
    },
    [`& ${FILLED}${UNLABELLED}${SMALL} ${INPUT}`]: { paddingTop: 8, paddingBottom: 9 },
  },
];

export function optionStyles(theme: Theme): CSSObject {
  const { action, primary } = tokensOf(theme).palette;
  const tinted = (opacity: number | string): CSSObject => ({ backgroundColor: theme.alpha(primary.main, opacity) });
  const onTouch = (backgroundColor: string): CSSObject => ({ '@media (hover: none)': { backgroundColor } });
  return {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'flex-start',
    boxSizing: 'border-box',
    minHeight: 48,
    paddingTop: 6,
    paddingBottom: 6,
    paddingLeft: 16,
    paddingRight: 16,
    overflow: 'hidden',
    outline: 0,
    cursor: 'pointer',
    WebkitTapHighlightColor: 'transparent',
    [theme.breakpoints.up('sm')]: { minHeight: 'auto' },
    '&[aria-disabled="true"]': {
      opacity: action.disabledOpacity,
      pointerEvents: 'none',
      [FORCED]: { opacity: 1, color: 'GrayText' },
    },
    '&.Mui-focused': {
      backgroundColor: action.hover,
      ...onTouch('transparent'),
      [FORCED]: { outline: '3px solid', outlineOffset: -3 },
    },
    '&.Mui-focusVisible': { backgroundColor: action.focus, ...focusRing(theme, 'inset') },
    '&[aria-selected="true"]': {
      ...tinted(action.selectedOpacity),
      '&.Mui-focused': { ...tinted(`${action.selectedOpacity} + ${action.hoverOpacity}`), ...onTouch(action.selected) },
      '&.Mui-focusVisible': tinted(`${action.selectedOpacity} + ${action.focusOpacity}`),
      ...FORCED_SELECTED,
    },
  };
}

export const messageStyles = (theme: Theme): CSSObject => ({
  padding: '14px 16px',
  color: tokensOf(theme).palette.text.secondary,
});
