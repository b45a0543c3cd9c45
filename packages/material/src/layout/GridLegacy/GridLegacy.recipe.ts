import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { GridLegacyOwnerState } from './GridLegacy.types';
import { directionStyles, gutterStyles, sizeStyles } from './gridLegacyStyles';

const SIZES = ['auto', 'true', 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] as const;

export const gridLegacyRecipe = defineRecipe<GridLegacyOwnerState>()('MuiGridLegacy', {
  props: {
    columns: undefined,
    columnSpacing: undefined,
    container: false,
    direction: 'row',
    item: false,
    rowSpacing: undefined,
    spacing: 0,
    wrap: 'wrap',
    zeroMinWidth: false,
  },
  values: {
    direction: ['column-reverse', 'column', 'row-reverse', 'row'],
    spacing: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
    wrap: ['nowrap', 'wrap-reverse', 'wrap'],
    xs: SIZES,
    sm: SIZES,
    md: SIZES,
    lg: SIZES,
    xl: SIZES,
  },
  slots: {
    root: {
      classes: [
        'container',
        'item',
        'zeroMinWidth',
        {
          'spacing-xs-{spacing}': ({ container, spacing }) => container && Number(spacing) > 0,
          'direction-xs-{direction}': ({ direction }) => direction !== 'row',
          'wrap-xs-{wrap}': ({ wrap }) => wrap !== 'wrap',
        },
        'grid-xs-{xs}',
        'grid-sm-{sm}',
        'grid-md-{md}',
        'grid-lg-{lg}',
        'grid-xl-{xl}',
      ],
      style: (theme, state) => [
        { boxSizing: 'border-box' },
        state.container && { display: 'flex', flexWrap: 'wrap', width: '100%' },
        state.item && { margin: 0 },
        state.zeroMinWidth && { minWidth: 0 },
        state.wrap !== 'wrap' && { flexWrap: state.wrap },
        directionStyles(theme, state),
        state.container && gutterStyles(theme, state),
        sizeStyles(theme, state),
      ],
    },
  },
});

export type GridLegacyClassKey = ClassKeyOf<typeof gridLegacyRecipe>;
export interface GridLegacyClasses extends Record<GridLegacyClassKey, string> {}
export const gridLegacyClasses: GridLegacyClasses = classesOf(gridLegacyRecipe);
export const getGridLegacyUtilityClass = utilityClassOf(gridLegacyRecipe);
