import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Collapse } from '../../transitions/Collapse/Collapse';
import { lineColor } from '../StepConnector/lineColor';
import type { StepContentOwnerState } from './StepContent';

export const stepContentRecipe = defineRecipe<StepContentOwnerState>()('MuiStepContent', {
  props: { transitionDuration: 'auto' },
  slots: {
    root: {
      classes: ['last'],
      style: { marginInlineStart: 12, paddingInlineStart: 20, paddingInlineEnd: 8 },
      variants: { last: { false: (theme) => ({ borderInlineStart: `1px solid ${lineColor(theme, 'StepContent')}` }) } },
    },
    transition: { tag: Collapse },
  },
});

export type StepContentClassKey = ClassKeyOf<typeof stepContentRecipe>;
export interface StepContentClasses extends Record<StepContentClassKey, string> {}
export const stepContentClasses: StepContentClasses = classesOf(stepContentRecipe);
export const getStepContentUtilityClass = utilityClassOf(stepContentRecipe);
