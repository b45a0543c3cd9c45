import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { BottomNavigationOwnProps } from './BottomNavigation.types';

type State = Omit<BottomNavigationOwnProps, 'classes'>;

export const bottomNavigationRecipe = defineRecipe<State>()('MuiBottomNavigation', {
  props: { onChange: undefined, showLabels: false, value: undefined },
  slots: {
    root: {
      style: (theme) => ({
        display: 'flex',
        justifyContent: 'center',
        height: 56,
        backgroundColor: tokensOf(theme).palette.background.paper,
      }),
    },
  },
});

export type BottomNavigationClassKey = ClassKeyOf<typeof bottomNavigationRecipe>;
export interface BottomNavigationClasses extends Record<BottomNavigationClassKey, string> {}
export const bottomNavigationClasses: BottomNavigationClasses = classesOf(bottomNavigationRecipe);
export const getBottomNavigationUtilityClass = utilityClassOf(bottomNavigationRecipe);
