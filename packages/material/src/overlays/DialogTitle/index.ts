export { DialogTitle as default } from './DialogTitle';
export type { DialogTitleOwnProps, DialogTitleProps, DialogTitleTypeMap } from './DialogTitle';
export {
  dialogTitleClasses,
  getDialogTitleUtilityClass,
  type DialogTitleClasses,
  type DialogTitleClassKey,
} from './DialogTitle.recipe';
