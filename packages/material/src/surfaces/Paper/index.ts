export { Paper as default } from './Paper';
export type { PaperOwnProps, PaperProps, PaperPropsVariantOverrides, PaperTypeMap } from './Paper';
export { paperClasses, getPaperUtilityClass, type PaperClasses, type PaperClassKey } from './Paper.recipe';
