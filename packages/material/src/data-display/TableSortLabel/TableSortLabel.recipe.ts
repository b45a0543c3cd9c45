import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import type { ButtonBaseOwnerState } from '../../buttons/ButtonBase/ButtonBase.types';
import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { TableSortLabelOwnerState } from './TableSortLabel.types';

type State = ButtonBaseOwnerState & Omit<TableSortLabelOwnerState, 'classes'>;

export const tableSortLabelRecipe = defineRecipe<State>()('MuiTableSortLabel', {
  extends: buttonBaseRecipe,
  props: {
    active: false,
    component: 'span',
    direction: 'asc',
    disableRipple: true,
    hideSortIcon: false,
    IconComponent: undefined,
  },
  values: { direction: ['asc', 'desc'] },
  slots: {
    root: {
      classes: ['active', 'direction{Direction}'],
      overrides: [{ root: true }],
      style: (theme) => {
        const { primary, secondary } = tokensOf(theme).palette.text;
        const icon = `& ${selectorOf('MuiTableSortLabel', 'icon')}`;
        return {
          flexDirection: 'inherit',
          justifyContent: 'flex-start',
          '&:focus': { color: secondary },
          '&:hover': { color: secondary, [icon]: { opacity: 0.5 } },
          '&.Mui-active': { color: primary, [icon]: { opacity: 1, color: secondary } },
        };
      },
    },
    icon: {
      classes: ['iconDirection{Direction}'],
      style: ({ transitions }) => ({
        marginInline: 4,
        fontSize: 18,
        opacity: 0,
        userSelect: 'none',
        transition: transitions.create(['opacity', 'transform'], { duration: transitions.duration.shorter }),
      }),
      variants: { direction: { asc: { transform: 'rotate(180deg)' }, desc: { transform: 'rotate(0deg)' } } },
    },
  },
});

export type TableSortLabelClassKey = ClassKeyOf<typeof tableSortLabelRecipe>;
export interface TableSortLabelClasses extends Record<TableSortLabelClassKey, string> {}
export const tableSortLabelClasses: TableSortLabelClasses = classesOf(tableSortLabelRecipe);
export const getTableSortLabelUtilityClass = utilityClassOf(tableSortLabelRecipe);
