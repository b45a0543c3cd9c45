import type { CSSObject } from '@lamella/system';
import type { ButtonBaseOwnerState } from '../../buttons/ButtonBase/ButtonBase.types';
import { byMode, paletteColor, selectorOf, tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { ChipOwnProps } from './Chip.types';

export interface ChipState extends Omit<ButtonBaseOwnerState, 'children'>, Omit<ChipOwnProps, 'classes' | 'color'> {
  color: string;
  deletable?: boolean | undefined;
  /** The icon's own colour, or else the chip's. */
  iconColor?: string | undefined;
  /** Clickable or deletable, and so a ButtonBase. */
  interactive?: boolean | undefined;
}

function greyOf(theme: Theme, token: 'defaultAvatarColor' | 'defaultIconColor'): string {
  const { grey } = theme.palette;
  return theme.vars?.palette.Chip[token] ?? byMode(theme, grey[700], grey[300]);
}

/** The margins of an avatar or icon before the label. */
function leadingMargins({ size, variant }: ChipState): CSSObject {
  const isOutlined = variant === 'outlined';
  return size === 'small'
    ? { marginInlineStart: isOutlined ? 2 : 4, marginInlineEnd: -4 }
    : { marginInlineStart: isOutlined ? 4 : 5, marginInlineEnd: -6 };
}

function avatarStyle(theme: Theme, state: ChipState): CSSObject {
  const [side, fontSize] = state.size === 'small' ? [18, 10] : [24, 12];
  const color = state.color === 'primary' || state.color === 'secondary' ? paletteColor(theme, state.color) : undefined;
  return {
    ...leadingMargins(state),
    width: side,
    height: side,
    fontSize: theme.typography.pxToRem(fontSize),
    color: color?.contrastText ?? greyOf(theme, 'defaultAvatarColor'),
    backgroundColor: color?.dark,
  };
}

function iconStyle(theme: Theme, state: ChipState): CSSObject {
  const style = { ...leadingMargins(state), fontSize: state.size === 'small' ? 18 : undefined };
  if (state.iconColor !== state.color) return style;
  return { ...style, color: state.color === 'default' ? greyOf(theme, 'defaultIconColor') : 'inherit' };
}

function deleteIconStyle(theme: Theme, { color: name, size, variant }: ChipState): CSSObject {
  const isOutlined = variant === 'outlined';
  const ink = paletteColor(theme, name)?.[isOutlined ? 'main' : 'contrastText'];
  const text = tokensOf(theme).palette.text.primary;
  return {
    marginBlock: 0,
    ...(size === 'small'
      ? { marginInlineStart: -4, marginInlineEnd: isOutlined ? 3 : 4, fontSize: 16 }
      : { marginInlineStart: -6, marginInlineEnd: 5, fontSize: 22 }),
    cursor: 'pointer',
    WebkitTapHighlightColor: 'transparent',
    ...(ink
      ? { color: theme.alpha(ink, 0.7), '&:hover, &:active': { color: ink } }
      : { color: theme.alpha(text, 0.26), '&:hover': { color: theme.alpha(text, 0.4) } }),
  };
}

/** The avatar and icons are the user's elements, so the root styles them by their classes. */
export const adornmentStyles = (theme: Theme, state: ChipState): CSSObject => ({
  [`& ${selectorOf('MuiChip', 'avatar')}`]: avatarStyle(theme, state),
  [`& ${selectorOf('MuiChip', 'icon')}`]: iconStyle(theme, state),
  [`& ${selectorOf('MuiChip', 'deleteIcon')}`]: deleteIconStyle(theme, state),
});

export function filledColors(theme: Theme, { clickable, color: name, interactive }: ChipState): CSSObject {
  const { action, text } = tokensOf(theme).palette;
  const color = paletteColor(theme, name);
  const deepened = (opacity: number): CSSObject => ({
    backgroundColor: color?.dark ?? theme.alpha(action.selected, `${action.selectedOpacity} + ${opacity}`),
  });
  return {
    color: color?.contrastText ?? text.primary,
    backgroundColor: color?.main ?? action.selected,
    ...(clickable && { '&:hover': deepened(action.hoverOpacity) }),
    ...(interactive && { '&.Mui-focusVisible': deepened(action.focusOpacity) }),
  };
}

export function outlinedColors(theme: Theme, { color: name }: ChipState): CSSObject {
  const { action, grey, text } = tokensOf(theme).palette;
  const main = paletteColor(theme, name)?.main;
  const plainBorder = theme.vars?.palette.Chip.defaultBorder ?? byMode(theme, grey[400], grey[700]);
  return {
    color: main ?? text.primary,
    backgroundColor: 'transparent',
    border: `1px solid ${main ? theme.alpha(main, 0.7) : plainBorder}`,
    [`&${selectorOf('MuiChip', 'clickable')}:hover`]: {
      backgroundColor: main ? theme.alpha(main, action.hoverOpacity) : action.hover,
    },
    '&.Mui-focusVisible': { backgroundColor: main ? theme.alpha(main, action.focusOpacity) : action.focus },
  };
}
