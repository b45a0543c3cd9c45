export { ListSubheader as default } from './ListSubheader';
export type { ListSubheaderOwnProps, ListSubheaderProps, ListSubheaderTypeMap } from './ListSubheader';
export {
  listSubheaderClasses,
  getListSubheaderUtilityClass,
  type ListSubheaderClasses,
  type ListSubheaderClassKey,
} from './ListSubheader.recipe';
