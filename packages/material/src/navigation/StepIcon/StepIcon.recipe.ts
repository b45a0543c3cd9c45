import { FORCED, forcedColor } from '../../engine/forcedColors';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { SvgIcon } from '../../data-display/SvgIcon/SvgIcon';
import type { StepIconOwnerState } from './StepIcon';

export const stepIconRecipe = defineRecipe<StepIconOwnerState>()('MuiStepIcon', {
  props: { active: false, completed: false, error: false, icon: undefined },
  slots: {
    root: {
      tag: SvgIcon,
      classes: ['active', 'completed', 'error'],
      style: (theme) => {
        const { palette } = tokensOf(theme);
        return {
          display: 'block',
          color: palette.text.disabled,
          transition: theme.transitions.create('color', { duration: theme.transitions.duration.shortest }),
          '&.Mui-completed, &.Mui-active': { color: palette.primary.main, ...forcedColor('Highlight') },
          '&.Mui-error': { color: palette.error.main },
        };
      },
    },
    text: {
      tag: 'text',
      style: (theme) => ({
        fill: tokensOf(theme).palette.primary.contrastText,
        fontFamily: theme.typography.fontFamily,
        fontSize: theme.typography.caption.fontSize,
        [FORCED]: { fill: 'Canvas !important' },
      }),
    },
  },
});

export type StepIconClassKey = ClassKeyOf<typeof stepIconRecipe>;
export interface StepIconClasses extends Record<StepIconClassKey, string> {}
export const stepIconClasses: StepIconClasses = classesOf(stepIconRecipe);
export const getStepIconUtilityClass = utilityClassOf(stepIconRecipe);
