export * from './SelectContext';
export type * from './select.types';
export { isSameSelectValue, textOf as selectLabelText } from './selectState';
export * from './useOption';
export * from './useSelect';
export * from './useSelectList';
