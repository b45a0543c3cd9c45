import type { CSSObject } from '@lamella/system';
import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import { FORCED_BORDER } from '../../engine/forcedColors';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { adornmentStyles, filledColors, outlinedColors, type ChipState } from './Chip.styles';

/** ButtonBase's classes, styles and overrides, for a chip that can be clicked or deleted and for no other. */
const buttonBaseIfInteractive = defineRecipe<ChipState>()('MuiButtonBase', {
  props: buttonBaseRecipe.props,
  slots: {
    root: {
      class: false,
      classes: [{ root: (state) => state.interactive }, 'focusVisible'],
      variants: { interactive: { true: buttonBaseRecipe.slots.root.style as CSSObject } },
    },
  },
});

const AVATAR_CLASSES = ['avatar{Size}', 'avatarColor{Color}'] as const;
const ICON_CLASSES = ['icon{Size}', 'iconColor{IconColor}'] as const;
const DELETE_ICON_CLASSES = ['deleteIcon{Size}', 'deleteIconColor{Color}', 'deleteIcon{Variant}Color{Color}'] as const;

export const chipRecipe = defineRecipe<ChipState>()('MuiChip', {
  extends: buttonBaseIfInteractive,
  props: {
    avatar: undefined,
    clickable: undefined,
    color: 'default',
    deleteIcon: undefined,
    icon: undefined,
    label: undefined,
    onDelete: undefined,
    size: 'medium',
    skipFocusWhenDisabled: false,
    variant: 'filled',
  },
  values: {
    color: ['primary', 'secondary'],
    iconColor: ['primary', 'secondary'],
    size: ['small', 'medium'],
    variant: ['filled', 'outlined'],
  },
  extraClasses: ['colorDefault', 'colorError', 'colorInfo', 'colorSuccess', 'colorWarning', 'focusVisible'],
  slots: {
    root: {
      classes: [
        'size{Size}',
        'color{Color}',
        'clickable',
        { 'clickableColor{Color}': (state) => state.clickable },
        'deletable',
        { 'deletableColor{Color}': (state) => state.deletable },
        '{variant}',
        '{variant}{Color}',
        'disabled',
      ],
      descendants: { avatar: AVATAR_CLASSES, icon: ICON_CLASSES, deleteIcon: DELETE_ICON_CLASSES },
      style: (theme, state) => [
        {
          display: 'inline-flex',
          alignItems: 'center',
          justifyContent: 'center',
          verticalAlign: 'middle',
          boxSizing: 'border-box',
          maxWidth: '100%',
          height: state.size === 'small' ? 24 : 32,
          padding: 0,
          border: 0,
          borderRadius: 16,
          outline: 0,
          fontFamily: theme.typography.fontFamily,
          fontSize: theme.typography.pxToRem(13),
          lineHeight: 1.5,
          whiteSpace: 'nowrap',
          textDecoration: 'none',
          cursor: 'unset',
          transition: theme.transitions.create(['background-color', 'box-shadow']),
          '&.Mui-disabled': { opacity: tokensOf(theme).palette.action.disabledOpacity, pointerEvents: 'none' },
          ...FORCED_BORDER,
        },
        state.variant === 'outlined' ? outlinedColors(theme, state) : filledColors(theme, state),
        adornmentStyles(theme, state),
      ],
      variants: {
        clickable: { true: (theme) => ({ cursor: 'pointer', '&:active': { boxShadow: tokensOf(theme).shadows[1] } }) },
      },
    },
    avatar: { classes: AVATAR_CLASSES, overrides: [] },
    icon: { classes: ICON_CLASSES, overrides: [] },
    deleteIcon: { classes: DELETE_ICON_CLASSES, overrides: [] },
    label: {
      tag: 'span',
      classes: ['label{Size}'],
      style: (_theme, { size, variant }) => {
        const padding = (size === 'small' ? 8 : 12) - (variant === 'outlined' ? 1 : 0);
        return {
          paddingLeft: padding,
          paddingRight: padding,
          overflow: 'hidden',
          textOverflow: 'ellipsis',
          whiteSpace: 'nowrap',
        };
      },
    },
  },
});

export type ChipClassKey = ClassKeyOf<typeof chipRecipe>;
export interface ChipClasses extends Record<ChipClassKey, string> {}
export const chipClasses: ChipClasses = classesOf(chipRecipe);
export const getChipUtilityClass = utilityClassOf(chipRecipe);
