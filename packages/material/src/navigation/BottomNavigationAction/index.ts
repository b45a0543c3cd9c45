export { BottomNavigationAction as default } from './BottomNavigationAction';
export {
  bottomNavigationActionClasses,
  getBottomNavigationActionUtilityClass,
  type BottomNavigationActionClasses,
  type BottomNavigationActionClassKey,
} from './BottomNavigationAction.recipe';
export type * from './BottomNavigationAction.types';
