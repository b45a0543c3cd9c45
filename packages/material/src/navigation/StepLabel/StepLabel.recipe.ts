import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { StepIcon } from '../StepIcon/StepIcon';
import type { StepLabelOwnerState } from './StepLabel';

const STATES = ['active', 'completed', 'error', 'disabled', 'alternativeLabel'] as const;
const UNDER_ICON = `&${selectorOf('MuiStepLabel', 'alternativeLabel')}`;

export const stepLabelRecipe = defineRecipe<StepLabelOwnerState>()('MuiStepLabel', {
  props: { error: false, icon: undefined, optional: undefined },
  values: { orientation: ['horizontal', 'vertical'] },
  slots: {
    root: {
      tag: 'span',
      classes: ['{orientation}', 'error', 'disabled', 'alternativeLabel'],
      overrides: [{ root: true }, '{orientation}'],
      style: {
        display: 'flex',
        alignItems: 'center',
        [UNDER_ICON]: { flexDirection: 'column' },
        '&.Mui-disabled': { cursor: 'default' },
      },
      variants: { orientation: { vertical: { textAlign: 'start', padding: '8px 0' } } },
    },
    iconContainer: {
      tag: 'span',
      classes: STATES,
      overrides: [{ iconContainer: true }],
      style: { display: 'flex', flexShrink: 0, paddingInlineEnd: 8, [UNDER_ICON]: { paddingInlineEnd: 0 } },
    },
    stepIcon: { tag: StepIcon, class: false },
    labelContainer: {
      tag: 'span',
      classes: ['alternativeLabel'],
      overrides: [{ labelContainer: true }],
      style: (theme) => ({
        width: '100%',
        color: tokensOf(theme).palette.text.secondary,
        [UNDER_ICON]: { textAlign: 'center' },
      }),
    },
    label: {
      tag: 'span',
      classes: STATES,
      overrides: [{ label: true }],
      style: (theme) => ({
        ...theme.typography.body2,
        display: 'block',
        transition: theme.transitions.create('color', { duration: theme.transitions.duration.shortest }),
        '&.Mui-active, &.Mui-completed': { color: tokensOf(theme).palette.text.primary, fontWeight: 500 },
        [UNDER_ICON]: { marginTop: 16 },
        '&.Mui-error': { color: tokensOf(theme).palette.error.main },
      }),
    },
  },
});

export type StepLabelClassKey = ClassKeyOf<typeof stepLabelRecipe>;
export interface StepLabelClasses extends Record<StepLabelClassKey, string> {}
export const stepLabelClasses: StepLabelClasses = classesOf(stepLabelRecipe);
export const getStepLabelUtilityClass = utilityClassOf(stepLabelRecipe);
