import type { CSSObject } from '@lamella/system';
import { focusRing } from '../../engine/focusRing';
import { FORCED, FORCED_SELECTED } from '../../engine/forcedColors';
import { selectorOf, tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';

/** The selector of one of Autocomplete's classes. */
export const part = (key: string): string => selectorOf('MuiAutocomplete', key);

/** Keeps a field's text clear of one button or two. */
const roomForButtons = (field: string, inset: number): CSSObject => ({
  [`&${part('hasPopupIcon')} ${field}, &${part('hasClearIcon')} ${field}`]: {
    paddingInlineEnd: 30 + inset,
  },
  [`&${part('hasPopupIcon')}${part('hasClearIcon')} ${field}`]: { paddingInlineEnd: 56 + inset },
  ...(inset > 0 && { [`& ${field} ${part('endAdornment')}`]: { insetInlineEnd: inset } }),
});

const padding = (top: number, bottom: number, start: number): CSSObject => ({
  paddingTop: top,
  paddingBottom: bottom,
  paddingInlineStart: start,
  paddingInlineEnd: 4,
});

/** The field is the user's own element, so the root styles it by selectors. */
export function fieldStyles(): CSSObject[] {
  const input = part('input');
  const small = selectorOf('MuiInputBase', 'sizeSmall');
  const outlined = selectorOf('MuiOutlinedInput', 'root');
  const filled = selectorOf('MuiFilledInput', 'root');
  const unlabelled = selectorOf('MuiInputBase', 'hiddenLabel');
  return [
    {
      [`&.Mui-focused ${part('clearIndicator')}`]: { visibility: 'visible' },
      '@media (pointer: fine)': { [`&:hover ${part('clearIndicator')}`]: { visibility: 'visible' } },
      [`& ${part('tag')}`]: { margin: 3, maxWidth: 'calc(100% - 6px)' },
      [`& ${input}`]: { flexGrow: 1, textOverflow: 'ellipsis' },
      [`& ${part('inputRoot')} ${input}`]: { width: 0, minWidth: 30 },
      ...roomForButtons(part('inputRoot'), 0),
    },
    {
      [`& ${selectorOf('MuiInput', 'root')}`]: {
        paddingBottom: 1,
        [`& ${selectorOf('MuiInput', 'input')}`]: padding(4, 4, 0),
      },
      [`& ${selectorOf('MuiInput', 'root')}${small} ${selectorOf('MuiInput', 'input')}`]: padding(2, 3, 0),
    },
    {
      [`& ${outlined}`]: { padding: 9, [`& ${input}`]: padding(7.5, 7.5, 5) },
      ...roomForButtons(outlined, 9),
      [`& ${outlined}${small}`]: {
        paddingTop: 6,
        paddingBottom: 6,
        paddingInlineStart: 6,
        [`& ${input}`]: padding(2.5, 2.5, 8),
      },
    },
    {
      [`& ${filled}`]: {
        paddingTop: 19,
        paddingInlineStart: 8,
        [`& ${selectorOf('MuiFilledInput', 'input')}`]: padding(7, 7, 4),
      },
      ...roomForButtons(filled, 9),
      [`& ${filled}${small}`]: {
        paddingBottom: 1,
        [`& ${selectorOf('MuiFilledInput', 'input')}`]: padding(2.5, 2.5, 4),
      },
      [`& ${unlabelled}`]: { paddingTop: 8 },
      [`& ${filled}${unlabelled}`]: {
        paddingTop: 0,
        paddingBottom: 0,
        [`& ${input}`]: { paddingTop: 16, paddingBottom: 17 },
      },
      [`& ${filled}${unlabelled}${small} ${input}`]: { paddingTop: 8, paddingBottom: 9 },
    },
  ];
}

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
