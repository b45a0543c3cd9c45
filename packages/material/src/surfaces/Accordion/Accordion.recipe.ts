import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import Collapse from '../../transitions/Collapse';
import { paperRecipe } from '../Paper/Paper.recipe';
import type { AccordionOwnProps } from './Accordion.types';

interface State extends Omit<AccordionOwnProps, 'classes'> {
  square?: boolean | undefined;
}

export const accordionRecipe = defineRecipe<State>()('MuiAccordion', {
  extends: paperRecipe,
  props: { defaultExpanded: false, disabled: false, disableGutters: false, expanded: undefined, onChange: undefined },
  slots: {
    root: {
      classes: [
        { rounded: (state) => !state.square },
        'expanded',
        'disabled',
        { gutters: (state) => !state.disableGutters },
      ],
      descendants: { region: [] },
      style: (theme) => {
        const { action, divider } = tokensOf(theme).palette;
        const timing = { duration: theme.transitions.duration.shortest };
        return {
          position: 'relative',
          // Scroll anchoring would move the page while the panel grows.
          overflowAnchor: 'none',
          transition: theme.transitions.create('margin', timing),
          '&::before': {
            content: '""',
            position: 'absolute',
            top: -1,
            insetInline: 0,
            height: 1,
            backgroundColor: divider,
            opacity: 1,
            transition: theme.transitions.create(['opacity', 'background-color'], timing),
          },
          '&:first-of-type::before': { display: 'none' },
          '&.Mui-expanded': {
            '&::before': { opacity: 0 },
            '&:first-of-type': { marginTop: 0 },
            '&:last-of-type': { marginBottom: 0 },
            '& + &::before': { display: 'none' },
          },
          '&.Mui-disabled': { backgroundColor: action.disabledBackground },
        };
      },
      variants: {
        square: {
          false: (theme) => {
            const radius = tokensOf(theme).shape.borderRadius;
            return {
              borderRadius: 0,
              '&:first-of-type': { borderTopLeftRadius: radius, borderTopRightRadius: radius },
              '&:last-of-type': { borderBottomLeftRadius: radius, borderBottomRightRadius: radius },
            };
          },
        },
        disableGutters: { false: { '&.Mui-expanded': { margin: '16px 0' } } },
      },
    },
    heading: { tag: 'h3', style: { all: 'unset' } },
    transition: { tag: Collapse, class: false },
    region: {},
  },
});

export type AccordionClassKey = ClassKeyOf<typeof accordionRecipe>;
export interface AccordionClasses extends Record<AccordionClassKey, string> {}
export const accordionClasses: AccordionClasses = classesOf(accordionRecipe);
export const getAccordionUtilityClass = utilityClassOf(accordionRecipe);
