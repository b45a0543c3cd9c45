import type { MouseEventHandler } from 'react';
import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import type { ButtonBaseOwnerState } from '../../buttons/ButtonBase/ButtonBase.types';
import { focusRing } from '../../engine/focusRing';
import { FORCED_SELECTED } from '../../engine/forcedColors';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { NARROW } from '../../engine/screen';
import type { ActionDefaults } from '../BottomNavigation/BottomNavigationContext';
import type { BottomNavigationActionOwnProps } from './BottomNavigationAction.types';

interface State
  extends ButtonBaseOwnerState, ActionDefaults, Pick<BottomNavigationActionOwnProps, 'icon' | 'label' | 'value'> {
  hasLabel?: boolean | undefined;
  iconOnly?: boolean | undefined;
  onClick?: MouseEventHandler | undefined;
  selected?: boolean | undefined;
}

export const bottomNavigationActionRecipe = defineRecipe<State>()('MuiBottomNavigationAction', {
  extends: buttonBaseRecipe,
  props: {
    choice: undefined,
    focusRipple: true,
    icon: undefined,
    label: undefined,
    onChange: undefined,
    onClick: undefined,
    selected: undefined,
    showLabel: undefined,
    value: undefined,
  },
  slots: {
    root: {
      classes: ['iconOnly', 'selected'],
      style: (theme) => {
        const { palette } = tokensOf(theme);
        const { transitions } = theme;
        return {
          flex: 1,
          flexDirection: 'column',
          minWidth: 80,
          [NARROW]: { minWidth: 0, paddingInline: 0 },
          maxWidth: 168,
          padding: '0 12px',
          color: palette.text.secondary,
          transition: transitions.create(['color', 'padding-top'], { duration: transitions.duration.short }),
          '&.Mui-selected': { color: palette.primary.main, ...FORCED_SELECTED },
          '&.Mui-focusVisible': focusRing(theme, 'inset'),
        };
      },
      variants: { iconOnly: { true: (_theme, { hasLabel }) => hasLabel && { paddingTop: 14 } } },
    },
    label: {
      tag: 'span',
      classes: ['iconOnly', 'selected'],
      overrides: [{ label: true }],
      style: ({ typography }) => ({
        fontFamily: typography.fontFamily,
        fontSize: typography.pxToRem(12),
        opacity: 1,
        transition: 'font-size 0.2s, opacity 0.2s',
        transitionDelay: '0.1s',
        '&.Mui-selected': { fontSize: typography.pxToRem(14) },
      }),
      variants: { iconOnly: { true: { opacity: 0, transitionDelay: '0s' } } },
    },
  },
});

export type BottomNavigationActionClassKey = ClassKeyOf<typeof bottomNavigationActionRecipe>;
export interface BottomNavigationActionClasses extends Record<BottomNavigationActionClassKey, string> {}
export const bottomNavigationActionClasses: BottomNavigationActionClasses = classesOf(bottomNavigationActionRecipe);
export const getBottomNavigationActionUtilityClass = utilityClassOf(bottomNavigationActionRecipe);
