import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { lineColor } from './lineColor';
import type { StepConnectorOwnerState } from './StepConnector';

export const stepConnectorRecipe = defineRecipe<StepConnectorOwnerState>()('MuiStepConnector', {
  values: { orientation: ['horizontal', 'vertical'] },
  slots: {
    root: {
      classes: ['{orientation}', 'alternativeLabel', 'active', 'completed', 'disabled'],
      style: { flex: '1 1 auto' },
      variants: {
        orientation: { vertical: { marginInlineStart: 12 } },
        // From the middle of the step before to the middle of this one, clear of both icons.
        alternativeLabel: {
          true: {
            position: 'absolute',
            top: 12,
            insetInlineStart: 'calc(-50% + 20px)',
            insetInlineEnd: 'calc(50% + 20px)',
          },
        },
      },
    },
    line: {
      tag: 'span',
      classes: ['line{Orientation}'],
      style: (theme) => ({ display: 'block', borderColor: lineColor(theme, 'StepConnector') }),
      variants: {
        orientation: {
          horizontal: { borderTopStyle: 'solid', borderTopWidth: 1 },
          vertical: { borderInlineStartStyle: 'solid', borderInlineStartWidth: 1, minHeight: 24 },
        },
      },
    },
  },
});

export type StepConnectorClassKey = ClassKeyOf<typeof stepConnectorRecipe>;
export interface StepConnectorClasses extends Record<StepConnectorClassKey, string> {}
export const stepConnectorClasses: StepConnectorClasses = classesOf(stepConnectorRecipe);
export const getStepConnectorUtilityClass = utilityClassOf(stepConnectorRecipe);
