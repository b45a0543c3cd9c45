import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import type { ButtonBaseOwnerState } from '../../buttons/ButtonBase/ButtonBase.types';
import { KeyboardArrowLeftIcon } from '../../data-display/icons/KeyboardArrowLeftIcon';
import { KeyboardArrowRightIcon } from '../../data-display/icons/KeyboardArrowRightIcon';
import { FORCED } from '../../engine/forcedColors';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { TabScrollButtonProps } from './TabScrollButton.types';

interface State extends ButtonBaseOwnerState, Pick<TabScrollButtonProps, 'direction' | 'orientation'> {
  isRtl: boolean;
}

export const tabScrollButtonRecipe = defineRecipe<State>()('MuiTabScrollButton', {
  extends: buttonBaseRecipe,
  props: { component: 'div', direction: undefined, orientation: undefined },
  values: { orientation: ['horizontal', 'vertical'] },
  slots: {
    root: {
      classes: ['{orientation}', 'disabled'],
      style: {
        flexShrink: 0,
        width: 40,
        opacity: 0.8,
        '&.Mui-disabled': { opacity: 0, [FORCED]: { visibility: 'hidden' } },
      },
      variants: {
        orientation: {
          vertical: { width: '100%', height: 40, '& svg': { transform: 'var(--TabScrollButton-svgRotate)' } },
        },
      },
    },
    startScrollButtonIcon: { tag: KeyboardArrowLeftIcon, class: false },
    endScrollButtonIcon: { tag: KeyboardArrowRightIcon, class: false },
  },
});

export type TabScrollButtonClassKey = ClassKeyOf<typeof tabScrollButtonRecipe>;
export interface TabScrollButtonClasses extends Record<TabScrollButtonClassKey, string> {}
export const tabScrollButtonClasses: TabScrollButtonClasses = classesOf(tabScrollButtonRecipe);
export const getTabScrollButtonUtilityClass = utilityClassOf(tabScrollButtonRecipe);
