import type { CSSObject } from '@lamella/system';
import type { MouseEventHandler, SyntheticEvent } from 'react';
import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import type { ButtonBaseOwnerState } from '../../buttons/ButtonBase/ButtonBase.types';
import { focusRing } from '../../engine/focusRing';
import {
  classesOf,
  defineRecipe,
  selectorOf,
  paletteVariant,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { SharedTabProps } from '../Tabs/TabPropsContext';
import type { TabOwnProps } from './Tab.types';

interface State extends ButtonBaseOwnerState, Omit<TabOwnProps, 'children' | 'classes'>, SharedTabProps {
  labelIcon?: boolean | undefined;
  onChange?: ((event: SyntheticEvent, value: unknown) => void) | undefined;
  onClick?: MouseEventHandler | undefined;
  selected?: boolean | undefined;
  selectionFollowsFocus?: boolean | undefined;
}

const onIcon = (style: CSSObject): CSSObject => ({ [`& > ${selectorOf('MuiTab', 'icon')}`]: style });

export const tabRecipe = defineRecipe<State>()('MuiTab', {
  extends: buttonBaseRecipe,
  props: {
    disableFocusRipple: false,
    fullWidth: undefined,
    icon: undefined,
    iconPosition: 'top',
    indicator: undefined,
    label: undefined,
    onChange: undefined,
    onClick: undefined,
    selected: undefined,
    selectionFollowsFocus: undefined,
    textColor: 'inherit',
    value: undefined,
    wrapped: false,
  },
  values: { textColor: ['inherit', 'primary', 'secondary'] },
  slots: {
    root: {
      classes: ['labelIcon', 'textColor{TextColor}', 'fullWidth', 'wrapped', 'selected', 'disabled'],
      descendants: { iconWrapper: [], icon: [] },
      style: (theme) => ({
        ...theme.typography.button,
        flexShrink: 0,
        minWidth: 90,
        maxWidth: 360,
        minHeight: 48,
        padding: '12px 16px',
        overflow: 'hidden',
        lineHeight: 1.25,
        textAlign: 'center',
        whiteSpace: 'normal',
        // Deep enough to clear the indicator.
        '&.Mui-focusVisible': { ...focusRing(theme, 'inset'), outlineOffset: -6 },
      }),
      variants: {
        label: {
          true: (_theme, { iconPosition }) => ({
            flexDirection: iconPosition === 'top' || iconPosition === 'bottom' ? 'column' : 'row',
          }),
        },
        labelIcon: { true: { minHeight: 72, paddingTop: 9, paddingBottom: 9 } },
        iconPosition: {
          top: () => onIcon({ marginBottom: 6 }),
          bottom: () => onIcon({ marginTop: 6 }),
          start: (theme) => onIcon({ marginInlineEnd: theme.spacing(1) }),
          end: (theme) => onIcon({ marginInlineStart: theme.spacing(1) }),
        },
        textColor: paletteVariant(
          (color, theme) => {
            const { text } = tokensOf(theme).palette;
            return {
              color: text.secondary,
              '&.Mui-selected': { color: color.main },
              '&.Mui-disabled': { color: text.disabled },
            };
          },
          {
            inherit: (theme) => ({
              color: 'inherit',
              opacity: 0.6,
              '&.Mui-selected': { opacity: 1 },
              '&.Mui-disabled': { opacity: tokensOf(theme).palette.action.disabledOpacity },
            }),
          },
        ),
        fullWidth: { true: { flexGrow: 1, flexShrink: 1, flexBasis: 0, maxWidth: 'none' } },
        wrapped: { true: ({ typography }) => ({ fontSize: typography.pxToRem(12) }) },
      },
    },
    icon: { classes: [{ iconWrapper: true }], overrides: [] },
  },
});

export type TabClassKey = ClassKeyOf<typeof tabRecipe>;
export interface TabClasses extends Record<TabClassKey, string> {}
export const tabClasses: TabClasses = classesOf(tabRecipe);
export const getTabUtilityClass = utilityClassOf(tabRecipe);
