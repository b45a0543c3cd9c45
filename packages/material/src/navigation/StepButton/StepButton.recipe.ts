import { focusRing } from '../../engine/focusRing';
import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import type { StepButtonOwnerState } from './StepButton';

const RIPPLE = `& ${selectorOf('MuiStepButton', 'touchRipple')}`;

export const stepButtonRecipe = defineRecipe<StepButtonOwnerState>()('MuiStepButton', {
  extends: buttonBaseRecipe,
  props: { focusRipple: true, icon: undefined, optional: undefined },
  values: { orientation: ['horizontal', 'vertical'] },
  slots: {
    root: {
      classes: ['{orientation}'],
      descendants: { touchRipple: [] },
      // The margin takes back the padding, so that the button is larger than its label and moves nothing.
      style: (theme) => ({
        boxSizing: 'content-box',
        width: '100%',
        padding: '24px 16px',
        margin: '-24px -16px',
        [RIPPLE]: { color: 'rgba(0, 0, 0, 0.3)' },
        '&.Mui-focusVisible': focusRing(theme, 'inset'),
      }),
      variants: { orientation: { vertical: { justifyContent: 'flex-start', padding: 8, margin: -8 } } },
    },
    touchRipple: { overrides: [] },
  },
});

export type StepButtonClassKey = ClassKeyOf<typeof stepButtonRecipe>;
export interface StepButtonClasses extends Record<StepButtonClassKey, string> {}
export const stepButtonClasses: StepButtonClasses = classesOf(stepButtonRecipe);
export const getStepButtonUtilityClass = utilityClassOf(stepButtonRecipe);
