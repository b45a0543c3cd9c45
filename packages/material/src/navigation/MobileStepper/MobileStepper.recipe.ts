import { FORCED_BORDER, forcedFill } from '../../engine/forcedColors';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import LinearProgress from '../../feedback/LinearProgress';
import { Paper } from '../../surfaces/Paper/Paper';
import type { Theme } from '../../theme/theme.types';
import type { MobileStepperOwnerState } from './MobileStepper';

const fixedAt = (edge: 'top' | 'bottom') => (theme: Theme) =>
  ({ position: 'fixed', [edge]: 0, left: 0, right: 0, zIndex: tokensOf(theme).zIndex.mobileStepper }) as const;

export const mobileStepperRecipe = defineRecipe<MobileStepperOwnerState>()('MuiMobileStepper', {
  props: {
    activeStep: 0,
    backButton: undefined,
    nextButton: undefined,
    position: 'bottom',
    steps: undefined,
    variant: 'dots',
  },
  values: { position: ['bottom', 'top', 'static'] },
  slots: {
    root: {
      // Not `extends`: Paper has a `variant` of its own.
      tag: Paper,
      classes: ['position{Position}'],
      style: (theme) => ({
        display: 'flex',
        flexDirection: 'row',
        alignItems: 'center',
        justifyContent: 'space-between',
        padding: 8,
        background: tokensOf(theme).palette.background.default,
      }),
      variants: { position: { top: fixedAt('top'), bottom: fixedAt('bottom') } },
    },
    dots: { style: { display: 'flex', flexDirection: 'row' } },
    dot: {
      classes: ['dotActive'],
      style: (theme, { dotActive }) => ({
        width: 8,
        height: 8,
        margin: '0 2px',
        borderRadius: '50%',
        ...(dotActive ? forcedFill('Highlight') : FORCED_BORDER),
        backgroundColor: dotActive ? tokensOf(theme).palette.primary.main : tokensOf(theme).palette.action.disabled,
        transition: theme.transitions.create('background-color', { duration: theme.transitions.duration.shortest }),
      }),
    },
    progress: { tag: LinearProgress, style: { width: '50%' } },
  },
});

export type MobileStepperClassKey = ClassKeyOf<typeof mobileStepperRecipe>;
export interface MobileStepperClasses extends Record<MobileStepperClassKey, string> {}
export const mobileStepperClasses: MobileStepperClasses = classesOf(mobileStepperRecipe);
export const getMobileStepperUtilityClass = utilityClassOf(mobileStepperRecipe);
