import type { ReactNode } from 'react';
import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import type { ButtonBaseOwnerState } from '../../buttons/ButtonBase/ButtonBase.types';
import { focusRing } from '../../engine/focusRing';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';

interface State extends ButtonBaseOwnerState {
  disableGutters: boolean;
  expanded: boolean;
  expandIcon?: ReactNode;
}

const quickly = ({ transitions }: Theme, ...properties: string[]): string =>
  transitions.create(properties, { duration: transitions.duration.shortest });

export const accordionSummaryRecipe = defineRecipe<State>()('MuiAccordionSummary', {
  extends: buttonBaseRecipe,
  props: { disableRipple: true, expandIcon: undefined, focusRipple: false },
  slots: {
    root: {
      classes: ['expanded', 'disabled', 'focusVisible', { gutters: (state) => !state.disableGutters }],
      overrides: [{ root: true }],
      style: (theme) => ({
        display: 'flex',
        width: '100%',
        minHeight: 48,
        padding: theme.spacing(0, 2),
        transition: quickly(theme, 'min-height', 'background-color'),
        '&.Mui-focusVisible': { backgroundColor: tokensOf(theme).palette.action.focus, ...focusRing(theme, 'inset') },
        '&.Mui-disabled': { opacity: tokensOf(theme).palette.action.disabledOpacity },
        '&:hover:not(.Mui-disabled)': { cursor: 'pointer' },
      }),
      variants: { disableGutters: { false: { '&.Mui-expanded': { minHeight: 64 } } } },
    },
    content: {
      tag: 'span',
      classes: ['expanded', { contentGutters: (state) => !state.disableGutters }],
      overrides: [{ content: true }],
      style: { display: 'flex', flexGrow: 1, margin: '12px 0', textAlign: 'start' },
      variants: {
        disableGutters: {
          false: (theme) => ({ transition: quickly(theme, 'margin'), '&.Mui-expanded': { margin: '20px 0' } }),
        },
      },
    },
    expandIconWrapper: {
      tag: 'span',
      classes: ['expanded'],
      overrides: [{ expandIconWrapper: true }],
      style: (theme) => ({
        display: 'flex',
        color: tokensOf(theme).palette.action.active,
        transform: 'rotate(0deg)',
        transition: quickly(theme, 'transform'),
        '&.Mui-expanded': { transform: 'rotate(180deg)' },
      }),
    },
  },
});

export type AccordionSummaryClassKey = ClassKeyOf<typeof accordionSummaryRecipe>;
export interface AccordionSummaryClasses extends Record<AccordionSummaryClassKey, string> {}
export const accordionSummaryClasses: AccordionSummaryClasses = classesOf(accordionSummaryRecipe);
export const getAccordionSummaryUtilityClass = utilityClassOf(accordionSummaryRecipe);
