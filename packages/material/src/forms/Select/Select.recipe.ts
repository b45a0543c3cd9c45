import type { CSSObject } from '@lamella/system';
import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import {
  arrowRoom,
  ICON_CLASSES,
  iconStyle,
  isBoxed,
  SELECT_CLASSES,
  selectStyle,
  VARIANTS,
} from '../NativeSelect/selectStyles';
import type { SelectOwnerState } from './Select.types';

/** With an adornment between the value and the arrow, a box over the arrow takes its clicks for the value. */
const reachToArrow = (_theme: Theme, state: SelectOwnerState): CSSObject => ({
  '&&&': { paddingInlineEnd: isBoxed(state) ? 14 : 0 },
  '&::after': { content: '""', position: 'absolute', top: 0, bottom: 0, insetInlineEnd: 0, width: arrowRoom(state) },
});

export const selectRecipe = defineRecipe<SelectOwnerState>()('MuiSelect', {
  props: {
    autoWidth: false,
    children: undefined,
    defaultOpen: false,
    displayEmpty: false,
    IconComponent: undefined,
    id: undefined,
    input: undefined,
    inputProps: undefined,
    label: undefined,
    labelId: undefined,
    MenuProps: undefined,
    multiple: false,
    native: false,
    onClose: undefined,
    onOpen: undefined,
    open: undefined,
    renderValue: undefined,
    SelectDisplayProps: undefined,
    variant: undefined,
  },
  values: { variant: VARIANTS },
  slots: {
    root: {
      // A field from `input`, which is how TextField renders a Select, keeps its own look.
      overrides: [{ root: (state) => !state.input }],
      variants: { adornedEnd: { true: (_theme, state) => !state.native && { paddingInlineEnd: arrowRoom(state) } } },
    },
    select: {
      classes: SELECT_CLASSES,
      style: (theme, state) => ({
        ...selectStyle(theme, state),
        [`&${selectorOf('MuiSelect', 'select')}`]: { height: 'auto' },
        minHeight: '1.4375em',
        overflow: 'hidden',
        textOverflow: 'ellipsis',
        whiteSpace: 'nowrap',
      }),
      variants: { adornedEnd: { true: reachToArrow } },
    },
    nativeInput: {
      tag: 'input',
      style: {
        position: 'absolute',
        bottom: 0,
        left: 0,
        boxSizing: 'border-box',
        width: '100%',
        opacity: 0,
        pointerEvents: 'none',
      },
    },
    icon: { classes: ICON_CLASSES, style: iconStyle },
  },
  extraClasses: ['focused'],
});

export type SelectClassKey = ClassKeyOf<typeof selectRecipe>;
export interface SelectClasses extends Record<SelectClassKey, string> {}
export const selectClasses: SelectClasses = classesOf(selectRecipe);
export const getSelectUtilityClasses = utilityClassOf(selectRecipe);
